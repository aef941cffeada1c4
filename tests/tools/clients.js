// Sends post.json of the working folder, and prints the answer. Arguments: a client's name, and the server's URL.
const { execFileSync, execSync } = require("node:child_process");
const fs = require("node:fs");

const [client, server] = process.argv.slice(2);
const url = `${server}/posts`;
const post = JSON.parse(fs.readFileSync("post.json", "utf8"));

// This runs in Node and in Chromium. Each adds the empty file input in its own way.
async function sendFormData({ url, post }) {
  const body = globalThis.document ? new FormData(document.forms[0]) : new FormData();
  if (!globalThis.document) body.append("cover", new File([], ""));
  post.texts.forEach((it) => body.append("texts", it));
  post.files.forEach((it) => body.append("files", new Blob([Uint8Array.from(it.bytes)]), it.name));
  body.append("place", new Blob([JSON.stringify(post.place)], { type: "application/json" }));
  return (await fetch(url, { method: "POST", body })).text();
}

// `use` gets a page of the server's origin, whose form has `inputs` and a file input that stays empty.
async function inChromium(inputs, use) {
  const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim();
  const browser = await require("playwright-core").chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const body = `<form method="post" action="${url}" enctype="multipart/form-data">${inputs}<input type="file" name="cover"><button></button></form>`;
    await page.route(`${server}/page`, (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body }), { times: 1 });
    await page.goto(`${server}/page`);
    return await use(page);
  } finally {
    await browser.close();
  }
}

const clients = {
  node: () => sendFormData({ url, post }),

  "chromium-form-data": () => inChromium("", (page) => page.evaluate(sendFormData, { url, post })),

  "chromium-form"() {
    const areas = [...post.texts.map(() => "texts"), "place[city]", "place[floor]"].map((it) => `<textarea name="${it}"></textarea>`);
    return inChromium(`${areas.join("")}<input type="file" name="files" multiple>`, async (page) => {
      const values = [...post.texts, post.place.city, post.place.floor];
      await page.$$eval("textarea", (all, values) => all.forEach((it, index) => (it.value = values[index])), values);
      const files = post.files.map((it) => ({ name: it.name, mimeType: "application/octet-stream", buffer: Buffer.from(it.bytes) }));
      await page.setInputFiles("[name=files]", files);
      const [answer] = await Promise.all([page.waitForResponse(url), page.click("button")]);
      return answer.text();
    });
  },

  async curl() {
    const saved = (name, content) => (fs.writeFileSync(name, content), name);
    const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
    const parts = [
      ...post.texts.map((it, index) => `texts=<${saved(`text${index}`, it)}`),
      ...post.files.map((it, index) => `files=@${saved(`file${index}`, Buffer.from(it.bytes))};filename=${quoted(it.name)}`),
      `cover=@${saved("nothing", "")};filename=""`,
      `place=<${saved("place", JSON.stringify(post.place))};type=application/json`,
    ];
    return execFileSync("curl", ["-sS", ...parts.flatMap((it) => ["-F", it]), url], { encoding: "utf8" });
  },

  // What openapi-generator has written to the folder `client`.
  async generated() {
    const { transpile } = require("typescript");
    for (const name of fs.readdirSync("client", { recursive: true }).filter((it) => it.endsWith(".ts"))) {
      const code = transpile(fs.readFileSync(`client/${name}`, "utf8"), { module: "commonjs", target: "es2022" });
      fs.writeFileSync(`client/${name.slice(0, -2)}js`, code);
    }
    const { Configuration, PostsApi } = require(`${process.cwd()}/client`);
    const file = (it) => new File([Uint8Array.from(it.bytes)], it.name);
    const request = { ...post.filter, texts: post.texts, place: post.place, files: post.files.map(file), cover: file(post.cover) };
    return new PostsApi(new Configuration({ basePath: server })).save(request).catch((error) => {
      if (!error.response) throw error;
      return error.response.text();
    });
  },
};

clients[client]().then((answer) => process.stdout.write(answer));
