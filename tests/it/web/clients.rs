//! What real clients send arrives whole, in axum and in actix-web.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sguard::input::Upload;
use sguard::{Describe, Validate, actix, schema};
use utoipa::{IntoParams, OpenApi, ToSchema};

use super::client::Server;

const TOOLS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tools");

const TEXTS: [&str; 6] = [
    "Zoë 🦀 \"a\" 'b' %22 +&=;\\",
    "",
    "one\ntwo\r\nthree\rfour\n",
    "\r\n--\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\n",
    "\u{feff}mark",
    " \tspaces ",
];
const NAMES: [&str; 5] =
    ["a.bin", "mé 🦀 日本.bin", "a \"b\"; c='d'.bin", "100% a\\b.bin", "two\nlines.bin"];

#[derive(Serialize, Deserialize, ToSchema, Validate, Describe)]
struct Place {
    #[guard(not_blank)]
    city: String,
    floor: u8,
}

#[derive(Serialize, Deserialize, IntoParams, Validate, Describe)]
struct Filter {
    #[serde(default)]
    ids: Vec<u32>,
    #[guard(nested)]
    near: Option<Place>,
}

#[derive(Deserialize, ToSchema, Validate, Describe)]
struct Post {
    texts: Vec<String>,
    files: Vec<Upload>,
    #[guard(media_type(["image/png"]))]
    cover: Option<Upload>,
    #[guard(nested)]
    place: Place,
}

#[utoipa::path(post, path = "/posts", operation_id = "save", tag = "posts", params(sguard::axum::ValidQuery<Filter>),
    request_body(content = Post, content_type = "multipart/form-data"), responses((status = 200, body = String)))]
fn echo(filter: &Filter, post: &Post) -> String {
    let file = |it: &Upload| json!({ "name": it.file_name(), "bytes": it.bytes()[..] });
    let files: Vec<_> = post.files.iter().map(file).collect();
    let cover = post.cover.as_ref().map(file);
    json!({ "filter": filter, "texts": post.texts, "files": files, "cover": cover, "place": post.place })
        .to_string()
}

/// The URLs of axum and of actix-web, which echo a post.
fn servers() -> [String; 2] {
    use sguard::axum::{ValidMultipart, ValidQuery};
    async fn by_axum(filter: ValidQuery<Filter>, post: ValidMultipart<Post>) -> String {
        echo(&filter, &post)
    }
    async fn by_actix(
        filter: actix::ValidQuery<Filter>,
        post: actix::ValidMultipart<Post>,
    ) -> String {
        echo(&filter, &post)
    }
    [
        Server::start(axum::Router::new().route("/posts", axum::routing::post(by_axum))),
        Server::actix(|app| _ = app.route("/posts", actix_web::web::post().to(by_actix))),
    ]
    .map(|it| it.url(""))
}

/// What each client is to send. The files have each byte, and ends that look like the start of a boundary.
fn post() -> Value {
    let contents: [Vec<u8>; 5] = [
        (0..=255).collect(),
        b"\r\n--\r\n\r\n-".into(),
        (0..100_000_u32).map(|it| (it.wrapping_mul(2_654_435_761) >> 24) as u8).collect(),
        Vec::new(),
        b"\xff\xfe\0\r".into(),
    ];
    let files: Vec<_> = NAMES
        .iter()
        .zip(contents)
        .map(|(name, bytes)| json!({ "name": name, "bytes": bytes }))
        .collect();
    json!({
        "filter": { "ids": [], "near": null },
        "texts": TEXTS,
        "files": files,
        "cover": null,
        "place": { "city": "Köln \"a\"\n&=[b]", "floor": 3 },
    })
}

/// HTML has a form's line breaks sent as CRLF.
fn with_crlf(mut post: Value) -> Value {
    post["texts"] =
        json!(TEXTS.map(|it| it.replace("\r\n", "\n").replace('\r', "\n").replace('\n', "\r\n")));
    post
}

/// A new folder with `post` as post.json.
fn folder(name: &str, post: &Value) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("clients").join(name);
    _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("post.json"), post.to_string()).unwrap();
    folder
}

fn run(folder: &Path, program: &str, arguments: &[&str]) -> String {
    let mut command = Command::new(program);
    let output = command
        .args(arguments)
        .env("no_proxy", "127.0.0.1")
        .current_dir(folder)
        .output()
        .expect(program);
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Gives a client each server's URL as its last argument. It prints the answer.
fn assert_arrives(folder: &Path, program: &str, arguments: &[&str], expected: &Value) {
    for url in servers() {
        let answer = run(folder, program, &[arguments, &[&url]].concat());
        let answer: Value = serde_json::from_str(&answer).expect(&answer);
        assert_eq!(answer.get("errors"), None);
        let names = |it: &Value| {
            it["files"].as_array().unwrap().iter().map(|it| it["name"].clone()).collect::<Value>()
        };
        assert_eq!(names(&answer), names(expected));
        for key in ["filter", "texts", "cover", "place"] {
            assert_eq!(answer[key], expected[key]);
        }
        assert!(answer["files"] == expected["files"], "a file's bytes differ");
    }
}

fn assert_arrives_from_script(client: &str, expected: &Value) {
    assert_arrives(
        &folder(client, &post()),
        "node",
        &[&format!("{TOOLS}/clients.js"), client],
        expected,
    );
}

#[test]
#[ignore = "needs node, Chromium, and `npm ci` in tests/tools"]
fn node_has_chromium_submit_a_form() {
    let mut expected = with_crlf(post());
    // A plain form has no JSON part, so its object goes as `place[city]`.
    expected["place"]["city"] = json!("Köln \"a\"\r\n&=[b]");
    assert_arrives_from_script("chromium-form", &expected);
}

#[test]
#[ignore = "needs node, Chromium, and `npm ci` in tests/tools"]
fn node_has_chromium_send_form_data() {
    assert_arrives_from_script("chromium-form-data", &with_crlf(post()));
}

#[test]
#[ignore = "needs node"]
fn node_sends_form_data() {
    assert_arrives_from_script("node", &with_crlf(post()));
}

#[test]
#[ignore = "needs node and curl"]
fn node_has_curl_send_a_form() {
    assert_arrives_from_script("curl", &post());
}

#[test]
#[ignore = "needs Python with requests on the PATH, and runs with the tests that need node"]
fn python_requests_sends_what_node_does() {
    assert_arrives(
        &folder("requests", &post()),
        "python3",
        &[&format!("{TOOLS}/clients.py")],
        &post(),
    );
}

#[test]
#[ignore = "needs node, Java, `npm ci` in tests/tools, and openapi-generator-cli and openapi-spec-validator on the PATH"]
fn node_runs_a_client_generated_from_the_document() {
    #[derive(OpenApi)]
    #[openapi(info(title = "Posts", license(name = "MIT", identifier = "MIT")), paths(echo))]
    struct Api;
    let mut api = Api::openapi();
    schema::openapi::<Post>(&mut api);
    let mut api = json!(api);
    schema::portable(&mut api);

    let mut post = post();
    post["filter"] = json!({ "ids": [7, 1], "near": post["place"] });
    post["cover"] = json!({ "name": "a.png", "bytes": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" });
    let folder = folder("generated", &post);
    std::fs::write(folder.join("openapi.json"), format!("{api:#}")).unwrap();
    run(&folder, "openapi-spec-validator", &["openapi.json"]);
    run(
        &folder,
        "openapi-generator-cli",
        &["generate", "-i", "openapi.json", "-g", "typescript-fetch", "-o", "client"],
    );
    assert_arrives(
        &folder,
        "node",
        &[&format!("{TOOLS}/clients.js"), "generated"],
        &with_crlf(post),
    );
}
