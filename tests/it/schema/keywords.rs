use std::collections::BTreeMap;

use serde_json::json;
use sguard::schema::{self, Params};
use sguard::{Guard, State, Text};

use super::*;

const MAX: usize = 20;

trait ShopRules {
    fn shop_sku(self) -> Self;
}

impl<T: Text + std::fmt::Debug + ?Sized, S: State> ShopRules for Guard<'_, T, S> {
    fn shop_sku(self) -> Self {
        self.when(true, |it| it.length(..=MAX).starts_with("S.").satisfies("sum", |_| true))
    }
}

described! {
    struct Name(#[guard(length(1..))] String);

    #[serde(rename_all = "camelCase")]
    struct Signup {
        #[guard(length(3..=MAX), length(..=30), matches("[a-z]+"), message("m"), ends_with('x'))]
        user_name: String,
        #[guard(required, email)]
        email: Option<String>,
        #[guard(one_of(["a", "b"]))]
        plan: Option<String>,
        #[guard(shop_sku)]
        sku: String,
        #[guard(sensitive, length(8..), not_equal_to("hunter2"))]
        password: String,
        #[guard(nested)]
        name: Name,
        #[guard(skip)]
        unchecked: Name,
    }
}

#[test]
fn each_rule_is_a_keyword_of_its_field() {
    let (schemars, utoipa) = (by_schemars::<Signup>(), by_utoipa::<Signup>());
    let schemas = &utoipa["components"]["schemas"];
    for (signup, name) in
        [(&schemars, &schemars["$defs"]["Name"]), (&schemas["Signup"], &schemas["Name"])]
    {
        let fields = &signup["properties"];
        assert_eq!(
            fields["userName"],
            json!({ "type": "string", "minLength": 3, "maxLength": 20, "pattern": "^[a-z]+$", "allOf": [{ "pattern": "x$" }] })
        );
        assert_eq!(fields["email"], json!({ "type": "string", "format": "idn-email" }));
        assert!(signup["required"].as_array().unwrap().contains(&json!("email")));
        assert_eq!(fields["plan"]["enum"], json!(["a", "b", null]));
        assert_eq!(fields["sku"], json!({ "type": "string", "maxLength": 20, "pattern": r"^S\." }));
        assert_eq!(fields["password"], json!({ "type": "string", "minLength": 8 }));
        assert_eq!(*name, json!({ "type": "string", "minLength": 1 }));
    }
    assert_eq!(left_out::<Signup>(), "sku: satisfies, password: not_equal_to");
}

#[test]
fn it_lists_what_it_cannot_say() {
    #[derive(serde::Deserialize, sguard::Validate, sguard::Describe)]
    #[guard(context = u8, satisfies("whole", |_| true))]
    struct Model {
        #[guard(less_than(self.b), greater_than(*ctx), when(self.b > 0, empty), multiple_of(2))]
        a: u8,
        b: u8,
        #[guard(byte_length(2..=9), collate(sguard::Collation::ignore_case()), equal_to("a"), length(..9))]
        c: String,
        #[normalize(trim)]
        #[guard(length(..9))]
        d: String,
        #[guard(via(|it| it.as_str()), ascii)]
        e: String,
        #[guard(each_value(each(custom(|_| Ok::<_, sguard::Violation>(())))))]
        f: BTreeMap<String, Vec<u8>>,
        #[guard(length(..9))]
        g: url::Url,
        #[guard(nested)]
        next: Option<Box<Self>>,
    }
    assert_eq!(
        left_out::<Model>(),
        "a: less_than, a: greater_than, a: when, c: byte_length, c: equal_to, d: length, e: ascii, \
         f[][]: custom, g: length, satisfies"
    );
}

#[test]
fn plain_json_of_an_older_dialect_gets_its_own_keywords() {
    described! {
        struct Model {
            #[guard(required, greater_than(0.5))]
            ratio: Option<f64>,
            #[guard(each(length(2..)))]
            names: Vec<String>,
            #[guard(not_empty)]
            lacking: u8,
        }
    }
    let ratio = json!({ "type": "number", "nullable": true });
    let mut document = json!({ "openapi": "3.0.3", "m": { "properties": { "ratio": ratio, "names": { "$ref": "#/l" } } }, "l": {} });
    for _ in 0..2 {
        let lacking = schema::apply::<Model>(&mut document, "/m");
        assert_eq!(
            (lacking.len(), lacking[0].path(), lacking[0].rule()),
            (1, "lacking", "not_empty")
        );
    }
    let ratio =
        json!({ "type": "number", "allOf": [{ "minimum": 0.5, "exclusiveMinimum": true }] });
    let names = json!({ "allOf": [{ "$ref": "#/l" }], "items": { "minLength": 2 } });
    assert_eq!(
        document["m"],
        json!({ "properties": { "ratio": ratio, "names": names }, "required": ["ratio"] })
    );
    assert_eq!(document["l"], json!({}));
}

#[test]
fn query_parameters_generics_and_problems_in_openapi() {
    #[derive(serde::Deserialize, utoipa::IntoParams, sguard::Validate, sguard::Describe)]
    #[into_params(parameter_in = Query)]
    struct Search {
        #[guard(required, between(1, 50))]
        limit: Option<u32>,
    }
    #[derive(ToSchema, JsonSchema, sguard::Validate, Describe)]
    #[schemars(transform = schema::rules::<Self>)]
    struct Page<T: Describe> {
        #[guard(length(..=3), nested)]
        items: Vec<T>,
    }
    assert_eq!(by_schemars::<Page<Name>>()["properties"]["items"]["maxItems"], 3);

    #[utoipa::path(post, path = "/", params(Params<Search>), request_body = Page<Name>,
        responses((status = 422, description = "", body = sguard::data::Problem)))]
    fn search() {}
    #[derive(utoipa::OpenApi)]
    #[openapi(paths(search))]
    struct Api;

    let mut api = <Api as utoipa::OpenApi>::openapi();
    assert_eq!(schema::openapi::<Page<Name>>(&mut api), []);
    let api = json!(api);
    let (limit, schemas) =
        (&api["paths"]["/"]["post"]["parameters"][0], &api["components"]["schemas"]);
    assert_eq!(
        [&limit["required"], &limit["schema"]["minimum"], &limit["schema"]["maximum"]],
        [&json!(true), &json!(1), &json!(50)]
    );
    let items = &schemas["Page_Name"]["properties"]["items"];
    assert_eq!([&items["maxItems"], &items["items"]["minLength"]], [3, 1], "{schemas}");

    let error = Guard::that("", "name").length(3..).ensure().unwrap_err();
    let problem = json!(sguard::data::Problem::new(&error, ""));
    for schema in [&schemas["Problem"], &by_schemars::<sguard::data::Problem<'_>>()] {
        assert!(
            jsonschema::is_valid(schema, &problem) && !jsonschema::is_valid(schema, &json!({}))
        );
    }
}

#[test]
fn a_normalized_field_says_what_holds_for_the_document() {
    fn double_option<'de, D: serde::Deserializer<'de>>(
        it: D,
    ) -> Result<Option<Option<String>>, D::Error> {
        serde::Deserialize::deserialize(it).map(Some)
    }
    described! {
        struct Patch {
            #[normalize(trim)]
            #[guard(not_blank, length(3..=20))]
            a: String,
            #[normalize(lowercase)]
            #[guard(length(..=2), each(length(3..=20)))]
            b: Vec<String>,
            #[normalize(blank_as_none)]
            #[guard(email)]
            c: Option<String>,
            #[serde(default, deserialize_with = "double_option")]
            #[guard(length(..=9))]
            d: Option<Option<String>>,
        }
    }
    assert_eq!(left_out::<Patch>(), "a: length, b[]: length, c: email");
    let places = [
        "a/minLength",
        "a/maxLength",
        "b/maxItems",
        "b/items/minLength",
        "b/items/maxLength",
        "c/format",
        "d/maxLength",
    ];
    for (mut schema, root) in
        [(by_schemars::<Patch>(), ""), (by_utoipa::<Patch>(), "/components/schemas/Patch")]
    {
        let found = |schema: &Value| {
            json!(places.map(|it| schema.pointer(&format!("{root}/properties/{it}")).cloned()))
        };
        assert_eq!(found(&schema), json!([3, null, 2, 1, 20, null, 9]));
        schema::normalized(&mut schema);
        assert_eq!(found(&schema), json!([3, 20, 2, 3, 20, "idn-email", 9]));
    }
}

#[test]
fn rules_find_their_own_type_or_are_listed() {
    use sguard::axum::{ValidPath, ValidQuery};
    #[derive(ToSchema, sguard::Validate, Describe)]
    struct Page<T: Describe> {
        #[guard(nested)]
        item: T,
    }
    #[derive(ToSchema, sguard::Validate, Describe)]
    struct User {
        name: String,
    }
    mod v2 {
        #[derive(utoipa::ToSchema, sguard::Validate, sguard::Describe)]
        #[schema(as = v2::User)]
        pub struct User {
            #[guard(length(2..))]
            name: String,
        }
    }
    #[derive(serde::Deserialize, utoipa::IntoParams, sguard::Validate, Describe)]
    struct Search {
        #[guard(nested)]
        name: Name,
        #[guard(nested)]
        names: Vec<Name>,
        #[serde(flatten)]
        #[guard(nested)]
        pager: Pager,
    }
    #[derive(utoipa::IntoParams, sguard::Validate, Describe)]
    #[into_params(names("id"))]
    struct Id(#[guard(greater_than(7))] u64);
    described!(
        struct Pager {
            #[guard(less_than(9))]
            limit: u8,
        }
    );

    #[utoipa::path(post, path = "/{id}", request_body = Page<User>, params(ValidPath<Id>, ValidQuery<Search>))]
    fn one() {}
    #[utoipa::path(post, path = "/2", request_body = Page<v2::User>)]
    fn two() {}
    #[utoipa::path(post, path = "/3", request_body = inline(Pager))]
    fn three() {}
    #[derive(utoipa::OpenApi)]
    #[openapi(paths(one, two, three), components(schemas(Pager)))]
    struct Api;

    let mut api = <Api as utoipa::OpenApi>::openapi();
    assert_eq!(
        (schema::openapi::<Page<v2::User>>(&mut api), Params::<Search>::left_out()),
        (vec![], vec![])
    );
    assert_eq!(schema::openapi::<Pager>(&mut api)[0].to_string(), "limit: less_than");
    let mut api = json!(api);
    assert_eq!(schema::Rules::new().body::<Pager>("POST", "/3").apply(&mut api), []);
    let (one, schemas) = ("/paths/~1{id}/post/parameters", "/components/schemas");
    for (place, expected) in [
        (format!("{schemas}/Page_v2.User/properties/item/properties/name/minLength"), json!(2)),
        (format!("{schemas}/Page_User/properties/item/properties/name"), json!({ "type": "string" })),
        (format!("{one}/0/in"), json!("path")),
        (format!("{one}/0/schema/exclusiveMinimum"), json!(7)),
        (format!("{one}/1/in"), json!("query")),
        (format!("{one}/1/schema/minLength"), json!(1)),
        (format!("{one}/2/schema/items/minLength"), json!(1)),
        (format!("{one}/3/schema/properties/limit/exclusiveMaximum"), json!(9)),
        ("/paths/~13/post/requestBody/content/application~1json/schema/properties/limit/exclusiveMaximum".into(), json!(9)),
    ] {
        assert_eq!(api.pointer(&place), Some(&expected), "{place} in {api}");
    }
    assert_eq!(schema::apply::<Name>(&mut api, "/components/schemas/Nowhere")[0].rule(), "length");
}

#[test]
fn schemars_can_write_the_bounds_of_openapi_3_0() {
    described!(
        struct Price(#[guard(greater_than(0), less_than(300), less_than_or_equal(99))] u32);
    );
    let settings = schemars::generate::SchemaSettings::openapi3;
    let transformed = settings()
        .with_transform(schema::openapi_3_0)
        .into_generator()
        .root_schema_for::<Vec<Price>>();
    let mut portable = settings().into_generator().root_schema_for::<Vec<Price>>().to_value();
    schema::portable(&mut portable);
    for price in [transformed.as_value(), &portable].map(|it| &it["components"]["schemas"]["Price"])
    {
        let bounds =
            ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"].map(|it| &price[it]);
        assert_eq!(json!(bounds), json!([0, true, 99, null]));
    }
}

#[test]
fn the_constant_end_of_a_range_is_said() {
    struct Limits {
        max: u32,
    }
    described! {
        #[guard(context = Limits)]
        struct Page {
            #[guard(between(50, ctx.max))]
            size: u32,
            #[guard(between_exclusive(self.size, 900))]
            end: Option<u32>,
            #[guard(between(2, ctx.max))]
            text: String,
            #[guard(length(self.text.len()..9), each(within(3..ctx.max)))]
            ids: Vec<u32>,
        }
    }
    let fields = &by_schemars::<Page>()["properties"];
    let said = |field: &Value, keywords: [&str; 2]| keywords.map(|it| field[it].as_u64());
    assert_eq!(said(&fields["size"], ["minimum", "maximum"]), [Some(50), None]);
    assert_eq!(said(&fields["end"], ["exclusiveMinimum", "exclusiveMaximum"]), [None, Some(900)]);
    assert_eq!(said(&fields["text"], ["minLength", "maxLength"]), [Some(2), None]);
    assert_eq!(said(&fields["ids"], ["minItems", "maxItems"]), [None, Some(8)]);
    assert_eq!(said(&fields["ids"]["items"], ["minimum", "exclusiveMaximum"]), [Some(3), None]);
    assert_eq!(
        left_out::<Page>(),
        "size: between, end: between_exclusive, text: between, ids: length, ids[]: within"
    );
}

#[test]
fn a_field_of_a_patch_keeps_its_rules() {
    fn present<'de, T: serde::Deserialize<'de>, D: serde::Deserializer<'de>>(
        it: D,
    ) -> Result<Option<T>, D::Error> {
        T::deserialize(it).map(Some)
    }
    described! {
        struct Patch {
            #[serde(default, deserialize_with = "present")]
            #[guard(required_if(self.name.is_some()), length(3..))]
            name: Option<Option<String>>,
        }
    }
    assert_eq!(by_schemars::<Patch>()["properties"]["name"]["minLength"], 3);
    assert_eq!(left_out::<Patch>(), "name: required_if");
}
