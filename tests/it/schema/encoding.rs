//! How the document says that lists, objects and files are sent.

use std::collections::BTreeMap;

use sguard::Validate;
use sguard::axum::ValidQuery;
use sguard::input::Upload;
use sguard::schema::{self, Params, Rules};
use utoipa::{IntoParams, OpenApi};

use super::*;

const FORM: &str = "application/x-www-form-urlencoded";
const MULTIPART: &str = "multipart/form-data";

described! {
    struct Area { #[guard(between(1, 9))] zoom: u8 }
    struct Pager { limit: Option<u8> }
    enum Color { Red, Green }
    struct Ids(Vec<u32>);
    struct Attachment { file: Upload }
    struct Tree { #[schema(no_recursion)] #[guard(nested)] children: Vec<Tree> }

    struct Cover {
        #[guard(media_type(["image/*"]), media_type(["image/png"]))]
        cover: Upload,
    }

    struct Post {
        title: String,
        #[guard(skip)] color: Color,
        #[guard(skip)] colors: Option<Vec<Color>>,
        #[guard(skip)] ids: Ids,
        grid: Vec<Vec<u8>>,
        #[guard(nested)] area: Option<Area>,
        #[guard(nested)] tree: Tree,
        #[guard(skip)] attachments: Vec<Attachment>,
        #[serde(flatten)] #[guard(nested)] flat: Cover,
        #[guard(media_type(["application/pdf", "text/csv"]))] report: Option<Upload>,
        #[guard(each(media_type(["image/png"])))] photos: Option<Vec<Upload>>,
        #[guard(either(media_type(["image/png"]), file_size(..9)))] any: Upload,
    }
}

#[derive(serde::Deserialize, IntoParams, Validate, Describe)]
struct Search {
    text: String,
    ids: Option<Vec<u32>>,
    labels: BTreeMap<String, String>,
    #[guard(nested)]
    area: Option<Area>,
    #[guard(nested)]
    areas: Vec<Area>,
    #[guard(skip)]
    color: Color,
    #[guard(skip)]
    colors: Vec<Color>,
    #[guard(skip)]
    next: Pager,
    #[serde(flatten)]
    #[guard(skip)]
    pager: Pager,
    #[serde(flatten)]
    rest: BTreeMap<String, String>,
    #[param(style = PipeDelimited)]
    piped: Vec<u32>,
    #[param(explode = false)]
    joined: Vec<u32>,
    #[param(style = Form)]
    spread: BTreeMap<String, String>,
}

const STYLES: &str = "ids form true, labels deepObject true, area deepObject true, areas deepObject true, \
    colors form true, next deepObject true, pager form true, rest form true, piped pipeDelimited null, \
    joined null false, spread form true";

fn styles(parameters: &Value) -> String {
    let all = parameters.as_array().unwrap().iter();
    let styled = all.filter(|it| it.get("style").or(it.get("explode")).is_some());
    let shown = styled.map(|it| format!("{} {} {}", it["name"], it["style"], it["explode"]));
    shown.collect::<Vec<_>>().join(", ").replace('"', "")
}

fn api() -> utoipa::openapi::OpenApi {
    #[utoipa::path(post, path = "/posts", params(ValidQuery<Search>), request_body(content(
        (Post = "multipart/form-data"), (Post = "application/x-www-form-urlencoded"), (Post = "application/json"))))]
    fn save() {}
    #[utoipa::path(get, path = "/plain", params(Search))]
    fn plain() {}
    #[derive(OpenApi)]
    #[openapi(paths(save, plain), components(schemas(Pager)))]
    struct Api;
    Api::openapi()
}

fn encodings(api: &Value) -> [Value; 3] {
    let content = &api["paths"]["/posts"]["post"]["requestBody"]["content"];
    [MULTIPART, FORM, "application/json"].map(|it| content[it]["encoding"].clone())
}

fn expected() -> [Value; 3] {
    let [form, deep] = ["form", "deepObject"].map(|it| json!({ "style": it, "explode": true }));
    let of = |it| json!({ "contentType": it });
    let json = of("application/json");
    [
        json!({ "colors": form, "ids": form, "grid": json, "area": json, "tree": json, "attachments": deep,
            "cover": of("image/*"), "report": of("application/pdf, text/csv"), "photos": of("image/png") }),
        json!({ "colors": form, "ids": form, "grid": deep, "area": deep, "tree": deep, "attachments": deep }),
        Value::Null,
    ]
}

#[test]
fn parameters_alone_say_what_needs_no_definition() {
    let alone = STYLES.replace("colors form true, next deepObject true, ", "");
    assert_eq!(styles(&json!(ValidQuery::<Search>::into_params(|| None))), alone);
    let headers =
        Params::<Search>::into_params(|| Some(utoipa::openapi::path::ParameterIn::Header));
    assert_eq!(
        styles(&json!(headers)),
        "piped pipeDelimited null, joined null false, spread form null"
    );
}

#[test]
fn openapi_says_it_and_portable_keeps_it() {
    let mut api = api();
    // The call for another type does not settle a file's entry.
    schema::openapi::<Area>(&mut api);
    let left_out: Vec<_> =
        schema::openapi::<Post>(&mut api).iter().map(ToString::to_string).collect();
    assert_eq!(
        left_out.join(", "),
        "cover: media_type, report: media_type, photos[]: media_type, any: either"
    );
    let mut api = json!(api);
    for is_portable in [false, true] {
        assert_eq!(styles(&api["paths"]["/posts"]["post"]["parameters"]), STYLES);
        assert_eq!(encodings(&api), expected());
        assert_eq!(api.to_string().contains("x-media-types"), !is_portable);
        schema::portable(&mut api);
    }
}

#[test]
fn a_portable_optional_file_is_no_choice() {
    let mut api = json!(api());
    schema::portable(&mut api);
    let fields = &api["components"]["schemas"]["Post"]["allOf"][1]["properties"];
    assert_eq!(fields["report"], json!({ "type": ["string", "null"], "format": "binary" }));
    assert!(fields["area"]["oneOf"].is_array());
}

#[test]
fn rules_say_it_of_a_json_document() {
    let mut api = json!(api());
    Rules::new().model::<Post>().parameters::<Search>("get", "/plain").apply(&mut api);
    assert_eq!(encodings(&api), expected());
    // utoipa has put these in the path.
    schema::portable(&mut api);
    assert_eq!(styles(&api["paths"]["/plain"]["get"]["parameters"]), STYLES);
}

#[test]
fn portable_says_it_of_the_schemas_of_schemars() {
    use schemars::generate::SchemaSettings;
    for (version, settings) in
        [("3.0.3", SchemaSettings::openapi3()), ("3.1.0", SchemaSettings::draft2020_12())]
    {
        let settings = settings.with(|it| it.definitions_path = "/components/schemas".into());
        let mut generator = settings.into_generator();
        let body = json!({ "schema": generator.subschema_for::<Post>() });
        let mut api = json!({
            "openapi": version,
            "components": { "schemas": generator.take_definitions(true) },
            "paths": { "/posts": { "post": { "requestBody": { "content": { MULTIPART: body, FORM: body } } } } },
        });
        schema::portable(&mut api);
        assert_eq!(encodings(&api), expected(), "{version}");
        assert!(!api.to_string().contains("x-media-types"), "{api}");
    }
}

#[test]
fn shared_parts_are_reached_and_the_users_words_stay() {
    let object = json!({ "type": "object" });
    let endless = json!({ "$ref": "#/components/schemas/Endless" });
    let content = json!({
        "schema": { "properties": { "a": object, "b": object, "c": endless } },
        "encoding": { "a": { "contentType": "application/xml" }, "b": { "headers": {} } },
    });
    let mut api = json!({
        "openapi": "3.1.0",
        "paths": { "/": { "parameters": [{ "name": "a", "in": "query", "schema": object }, { "name": "b", "in": "header", "schema": object }] } },
        "components": {
            "schemas": { "Endless": endless },
            "parameters": { "C": { "name": "c", "in": "query", "schema": object } },
            "requestBodies": { "Body": { "content": { MULTIPART: content } } },
        },
    });
    Rules::new().apply(&mut api);
    assert_eq!(styles(&api["paths"]["/"]["parameters"]), "a deepObject true");
    assert_eq!(api["components"]["parameters"]["C"]["style"], "deepObject");
    assert_eq!(
        api["components"]["requestBodies"]["Body"]["content"][MULTIPART]["encoding"],
        json!({ "a": { "contentType": "application/xml" }, "b": { "headers": {}, "contentType": "application/json" } })
    );
}
