export default function announce({ config }) {
  console.log(`Driver: ${config.env.DRIVER_DESCRIPTION}`);
}
