//! Holds `src/` to the table of the design page: no folder uses one below it, and no files form a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use regex::Regex;

/// A module's path from the crate's root.
type Module = Vec<String>;

struct File {
    /// From the repository's root.
    name: String,
    /// Each path that it mentions, from the crate's root, and whether it passes that on with `pub use`.
    paths: Vec<(Module, bool)>,
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// The paths of a use tree such as `a::{b, c::{d, e}}`.
fn expand(tree: &str) -> Vec<Module> {
    let (mut paths, mut prefixes, mut path) = (Vec::new(), vec![Vec::new()], Vec::new());
    for token in tree.split_inclusive(['{', '}', ',']).chain([","]) {
        let text = token.trim_end_matches(['{', '}', ',']).split(" as ").next().unwrap();
        let steps = text.split("::").map(str::trim).filter(|it| !["", "self"].contains(it));
        path.extend(steps.map(String::from));
        match token.chars().last() {
            Some('{') => prefixes.push(path.clone()),
            Some(end @ ('}' | ',')) => {
                paths.extend((!text.trim().is_empty()).then(|| path.clone()));
                prefixes.truncate(prefixes.len() - usize::from(end == '}'));
                path = prefixes.last().unwrap().clone();
            }
            _ => paths.extend((!text.trim().is_empty()).then(|| std::mem::take(&mut path))),
        }
    }
    paths
}

fn load(file: &Path, module: &Module, files: &mut BTreeMap<Module, File>) {
    static PATTERNS: std::sync::LazyLock<[Regex; 3]> = std::sync::LazyLock::new(|| {
        [
            r"(?m)//.*|\(in crate[^)]*\)|#\[cfg\(doc\)\]\s*use [^;]+;|^#\[cfg\((all\()?test(?s:.*)",
            r#"(?m)^(?:#\[path = "(.+)"\]\s*)?(?:pub(?:\(\w+\))? )?mod (\w+);"#,
            r"(?m)^ *(pub(?:\([^)]+\))? )?use ([^;]+);|(?:^|[^$\w])((?:crate|super)(?:::\w+)+)",
        ]
        .map(|it| Regex::new(it).unwrap())
    });
    let [noise, declaration, mention] = &*PATTERNS;
    let text = std::fs::read_to_string(root().join(file)).unwrap();
    let (text, mut children) = (noise.replace_all(&text, ""), BTreeSet::new());
    for found in declaration.captures_iter(&text) {
        let (folder, name) = (file.parent().unwrap(), &found[2]);
        let guesses = [format!("{name}.rs"), format!("{name}/mod.rs")];
        let guesses = found.get(1).map(|it| it.as_str().into()).into_iter().chain(guesses);
        let child = guesses.map(|it: String| folder.join(it)).find(|it| root().join(it).exists());
        load(&child.unwrap(), &[&module[..], &[name.into()]].concat(), files);
        children.insert(name.to_owned());
    }
    let mut paths = Vec::new();
    for found in mention.captures_iter(&text) {
        for path in expand(found.get(2).or(found.get(3)).unwrap().as_str()) {
            let ups = path.iter().take_while(|it| *it == "super").count();
            let absolute = match &*path[0] {
                "crate" => path[1..].to_vec(),
                first if ups > 0 || children.contains(first) => {
                    [&module[..module.len().saturating_sub(ups)], &path[ups..]].concat()
                }
                _ => continue,
            };
            paths.push((absolute, found.get(1).is_some()));
        }
    }
    files.insert(module.clone(), File { name: file.to_str().unwrap().into(), paths });
}

/// The module that defines what `path` names, past any `pub use`.
fn resolve(files: &BTreeMap<Module, File>, path: &[String]) -> Module {
    let len = (0..=path.len()).rev().find(|len| files.contains_key(&path[..*len])).unwrap();
    let exports = || files[&path[..len]].paths.iter().filter(|it| it.1).map(|it| &it.0);
    let Some(name) = path.get(len).filter(|it| *it != "*") else { return path[..len].to_vec() };
    let defines = |glob: &&Module| {
        let text = || std::fs::read_to_string(root().join(&files[&glob[..glob.len() - 1]].name));
        glob.last().unwrap() == "*" && text().unwrap().contains(&format!(" {name}"))
    };
    let export = exports().find(|it| it.last() == Some(name)).or_else(|| exports().find(defines));
    export.map_or(path[..len].to_vec(), |it| resolve(files, it))
}

/// For each file, the others that it uses.
fn uses() -> BTreeMap<String, BTreeSet<String>> {
    let mut files = BTreeMap::new();
    load(Path::new("src/lib.rs"), &Vec::new(), &mut files);
    assert!(files.len() > 200, "{} files", files.len());
    let used = |file: &File| {
        // A `pub use` only passes a name on, and its users count as using the file that defines it.
        let names = file
            .paths
            .iter()
            .filter(|it| !it.1)
            .map(|it| files[&resolve(&files, &it.0)].name.clone());
        (file.name.clone(), names.filter(|it| *it != file.name).collect())
    };
    files.values().map(used).collect()
}

#[test]
fn no_folder_uses_one_below_it() {
    let page = include_str!("../../docs/design.md").split("## Layout").nth(1).unwrap();
    let rows = page.lines().filter(|it| it.starts_with("| `src/"));
    let rows: Vec<Vec<_>> = rows
        .map(|it| it.split('|').nth(1).unwrap().split('`').skip(1).step_by(2).collect())
        .collect();
    let row = |file: &str| {
        let places =
            rows.iter().enumerate().flat_map(|(at, all)| all.iter().map(move |it| (at, it)));
        let place = places.filter(|it| file.starts_with(it.1)).max_by_key(|it| it.1.len());
        place.unwrap_or_else(|| panic!("the table lacks {file}")).0
    };
    let mut wrong = Vec::new();
    for (file, used) in uses() {
        wrong.extend(
            used.iter().filter(|it| row(it) > row(&file)).map(|it| format!("{file} uses {it}")),
        );
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn no_files_form_a_circle() {
    let mut uses = uses();
    // What is left has no first file and no last one.
    loop {
        let (before, left) = (uses.len(), uses.clone());
        let is_used = |file: &String| left.values().any(|it| it.contains(file));
        uses.retain(|file, used| is_used(file) && used.iter().any(|it| left.contains_key(it)));
        if uses.len() == before {
            uses.values_mut().for_each(|used| used.retain(|it| left.contains_key(it)));
            return assert!(uses.is_empty(), "{uses:#?}");
        }
    }
}
