//! Follows the tutorial outside the checkout, and compares each output that it shows.
//!
//! `SGUARD_SOURCE` replaces its `--path ../sguard`, for instance with `--git URL`.

use std::fs;
use std::net::{TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::time::Duration;

use serde_json::Value;

struct Server(Child);

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

struct Reader {
    folder: PathBuf,
    target: PathBuf,
    address: String,
    server: Option<Server>,
    /// What the last command printed.
    output: String,
}

impl Reader {
    fn shell(&self, line: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", &format!("exec {line}")]).current_dir(&self.folder);
        command.env("CARGO_TARGET_DIR", &self.target).env("CARGO_PROFILE_DEV_DEBUG", "false");
        command.env("RUSTFLAGS", "-D warnings");
        command
    }

    fn run(&mut self, line: &str) {
        if let Some(name) = line.strip_prefix("cd ") {
            self.folder.push(name);
        } else if line == "cargo run" {
            self.serve();
        } else {
            let result = self.shell(line).output().unwrap();
            assert!(result.status.success(), "{line}: {}", String::from_utf8_lossy(&result.stderr));
            self.output = String::from_utf8(result.stdout).unwrap();
        }
    }

    fn serve(&mut self) {
        self.server = None;
        self.run("cargo build");
        let mut server = Server(self.shell("cargo run -q").spawn().unwrap());
        while TcpStream::connect(&self.address).is_err() {
            assert_eq!(server.0.try_wait().unwrap(), None, "the server has ended");
            std::thread::sleep(Duration::from_millis(100));
        }
        self.server = Some(server);
    }

    fn edit(&self, change: impl FnOnce(String) -> String) {
        let file = self.folder.join("src/main.rs");
        fs::write(&file, change(fs::read_to_string(&file).unwrap())).unwrap();
    }

    fn follow(&mut self, language: &str, block: &str) {
        let without = |sign| -> String {
            block
                .split_inclusive('\n')
                .filter(|it| !it.starts_with(sign))
                .map(|it| &it[1..])
                .collect()
        };
        match language.split(',').next().unwrap() {
            "sh" => block.lines().for_each(|line| self.run(line)),
            "rust" if block.starts_with("// src/main.rs") => self.edit(|_| block.into()),
            "rust" => self.edit(|old| old + block),
            "diff" => self.edit(|old| {
                assert_eq!(old.matches(&without('+')).count(), 1, "{block}");
                old.replace(&without('+'), &without('-'))
            }),
            "text" if block.starts_with("test result") => {
                let last = self.output.trim_end().lines().last().unwrap();
                assert!(last.starts_with(block.trim_end()), "{last}");
            }
            "text" => assert_eq!(self.output.trim_end(), block.trim_end()),
            "json" => {
                let parse = |text| serde_json::from_str::<Value>(text).unwrap();
                assert_eq!(parse(&self.output), parse(block));
            }
            other => panic!("a reader would not know what to do with `{other}`"),
        }
    }
}

#[test]
#[ignore = "needs curl and the registry"]
fn each_step_gives_the_output_that_is_shown() {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let source = std::env::var("SGUARD_SOURCE")
        .unwrap_or_else(|_| format!("--path '{}'", checkout.display()));
    let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().to_string();
    let page = include_str!("../docs/tutorial.md")
        .replace("--path ../sguard", &source)
        .replace("127.0.0.1:3000", &address);

    let scratch = std::env::temp_dir().join(format!("sguard-tutorial-{}", std::process::id()));
    fs::create_dir(&scratch).unwrap();
    let (folder, target) = (scratch.clone(), checkout.join("target/tutorial"));
    let mut reader = Reader { folder, target, address, server: None, output: String::new() };
    for block in page.split("```").skip(1).step_by(2) {
        let (language, block) = block.split_once('\n').unwrap();
        reader.follow(language, block);
    }
    assert!(reader.output.contains("1 passed"), "it ends with its test");
    drop(reader);
    fs::remove_dir_all(scratch).unwrap();
}
