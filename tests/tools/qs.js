// Writes each value of a JSON list as a form, in four of qs's styles.
const qs = require("qs");

const values = JSON.parse(require("fs").readFileSync(0, "utf8"));
const styles = [
  {},
  { allowDots: true },
  { format: "RFC1738" },
  { allowDots: true, format: "RFC1738" },
];
const forms = (value) => styles.map((style) => qs.stringify(value, { skipNulls: true, ...style }));
process.stdout.write(JSON.stringify(values.map(forms)));
