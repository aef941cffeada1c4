#![allow(dead_code, reason = "the types and the handlers only have to be described")]

use serde::Deserialize;
use serde_json::{Value, json};
use sguard::schema::{self, Rules};
use sguard::{Describe, Validate};

/// The same models with each generator's derives.
macro_rules! models {
    ($(#[$body:meta])* parameters $(#[$parameters:meta])*) => {
        #[derive(Deserialize, Validate, Describe)]
        $(#[$body])*
        struct Address {
            #[guard(length(2..), not_equal_to("none"))]
            city: String,
        }

        #[derive(Deserialize, Validate, Describe)]
        $(#[$body])*
        struct Signup {
            #[guard(required, nested)]
            home: Option<Address>,
            #[guard(skip)]
            draft: Address,
        }

        #[derive(Deserialize, Validate, Describe)]
        $(#[$parameters])*
        struct Search {
            #[guard(between(1, 50))]
            limit: u32,
        }

        #[derive(Deserialize, Validate, Describe)]
        $(#[$parameters])*
        struct Team {
            #[guard(length(..=9))]
            id: String,
        }
    };
}

/// `definitions` has the rules of `Signup`, which is `signup`.
fn assert_signup(signup: &Value, definitions: &Value) {
    assert_eq!(
        definitions["Address"]["properties"]["city"],
        json!({ "type": "string", "minLength": 2, "not": { "enum": ["none"] } })
    );
    assert_eq!(definitions["Address_unchecked"]["properties"]["city"], json!({ "type": "string" }));
    assert!(signup["properties"]["draft"].to_string().contains("/Address_unchecked"), "{signup}");
    assert!(signup["required"].as_array().unwrap().contains(&json!("home")), "{signup}");
}

fn assert_api(api: &Value) {
    assert_signup(&api["components"]["schemas"]["Signup"], &api["components"]["schemas"]);
    let parameters = api["paths"]["/teams/{id}"]["post"]["parameters"].as_array().unwrap();
    let brief = |it: &Value| {
        format!(
            "{} {} {} {}",
            it["name"], it["in"], it["schema"]["maxLength"], it["schema"]["maximum"]
        )
    };
    let mut all: Vec<_> = parameters.iter().map(brief).collect();
    all.sort();
    assert_eq!(all, [r#""id" "path" 9 null"#, r#""limit" "query" null 50"#]);
}

#[cfg(feature = "actix_extras")]
use sguard::actix::{ValidJson, ValidPath, ValidQuery};
#[cfg(not(feature = "actix_extras"))]
use sguard::axum::{ValidJson, ValidPath, ValidQuery};

mod utoipa_6 {
    use super::*;

    models!(#[derive(utoipa::ToSchema)] parameters #[derive(utoipa::IntoParams)]);

    #[utoipa::path(post, path = "/teams/{id}", request_body = Signup, params(ValidPath<Team>, ValidQuery<Search>))]
    #[cfg_attr(feature = "actix_extras", actix_web::post("/teams/{id}"))]
    async fn join(
        _team: ValidPath<Team>,
        _search: ValidQuery<Search>,
        _signup: ValidJson<Signup>,
    ) -> String {
        String::new()
    }

    #[derive(utoipa::OpenApi)]
    #[openapi(paths(join))]
    struct Api;

    #[test]
    fn the_extractors_say_where_their_parameters_are() {
        let mut api = <Api as utoipa::OpenApi>::openapi();
        assert_eq!(schema::openapi::<Signup>(&mut api), []);
        assert_api(&json!(api));
    }
}

mod utoipa_5 {
    use utoipa5 as utoipa;

    use super::*;

    models!(#[derive(utoipa::ToSchema)] parameters #[derive(utoipa::IntoParams)]);

    #[derive(Deserialize, Validate, Describe, utoipa::ToSchema)]
    struct Page<T: Describe> {
        #[guard(length(..=3), nested)]
        items: Vec<T>,
    }

    #[utoipa::path(post, path = "/teams/{id}", request_body = Signup, params(Team, Search), responses((status = 200, body = Page<Address>)))]
    #[cfg_attr(feature = "actix_extras", actix_web::post("/teams/{id}"))]
    async fn join(
        _team: ValidPath<Team>,
        _search: ValidQuery<Search>,
        _signup: ValidJson<Signup>,
    ) -> String {
        String::new()
    }

    #[derive(utoipa::OpenApi)]
    #[openapi(paths(join))]
    struct Api;

    #[test]
    fn one_call_puts_in_all_the_rules() {
        let mut api = json!(<Api as utoipa::OpenApi>::openapi());
        let rules = Rules::new().model::<Signup>().model::<Page<Address>>();
        let rules = rules
            .parameters::<Team>("post", "/teams/{id}")
            .parameters::<Search>("post", "/teams/{id}");
        assert_eq!(rules.apply(&mut api), []);
        assert_eq!(
            api["components"]["schemas"]["Page_Address"]["properties"]["items"]["maxItems"],
            3
        );

        let exact = api["components"].clone();
        schema::portable(&mut api);
        assert_api(&json!({ "paths": api["paths"], "components": exact }));
    }
}

mod schemars_0_8 {
    use schemars08 as schemars;

    use super::*;

    models!(
        #[derive(schemars::JsonSchema)]
        parameters
    );

    #[derive(Deserialize, Validate, Describe, schemars::JsonSchema)]
    struct Page<T: Describe> {
        #[guard(length(..=3), nested)]
        items: Vec<T>,
    }

    #[test]
    fn the_root_and_a_generic_definition_are_found() {
        let mut root = json!(schemars::schema_for!(Signup));
        assert_eq!(Rules::new().model::<Signup>().apply(&mut root), []);
        assert_signup(&root, &root["definitions"]);

        let mut list = json!(schemars::schema_for!(Vec<Page<Address>>));
        let left_out = Rules::new().model::<Page<Address>>().model::<Search>().apply(&mut list);
        assert_eq!(
            left_out.iter().map(ToString::to_string).collect::<Vec<_>>(),
            ["limit: between"]
        );
        assert_eq!(list["definitions"]["Page_for_Address"]["properties"]["items"]["maxItems"], 3);
    }
}

mod aide_0_15 {
    use aide::axum::{ApiRouter, routing::post};
    use aide::{UseApi, openapi::OpenApi};
    use axum::extract::{Json, Path, Query};
    use sguard::axum::{ValidJson, ValidPath, ValidQuery};

    use super::*;

    models!(#[derive(schemars::JsonSchema)] parameters #[derive(schemars::JsonSchema)]);

    async fn join(
        _: UseApi<ValidPath<Team>, Path<Team>>,
        _: UseApi<ValidQuery<Search>, Query<Search>>,
        _: UseApi<ValidJson<Signup>, Json<Signup>>,
    ) {
    }

    #[test]
    fn an_operation_gets_the_rules_of_its_body_and_its_parameters() {
        let mut api = OpenApi::default();
        let _: axum::Router =
            ApiRouter::new().api_route("/teams/{id}", post(join)).finish_api(&mut api);
        let (mut api, route) = (json!(api), "/teams/{id}");
        let rules = Rules::new().body::<Signup>("post", route);
        assert_eq!(
            rules
                .parameters::<Team>("post", route)
                .parameters::<Search>("post", route)
                .apply(&mut api),
            []
        );
        assert_api(&api);
    }

    #[derive(Deserialize, Validate, Describe, schemars::JsonSchema)]
    struct Filter {
        ids: Vec<u32>,
        #[guard(nested)]
        near: Option<Address>,
        #[serde(flatten)]
        #[guard(nested)]
        search: Search,
    }

    #[test]
    fn a_list_and_an_object_say_how_they_are_sent() {
        async fn find(_: UseApi<ValidQuery<Filter>, Query<Filter>>) {}
        let mut api = OpenApi::default();
        let _: axum::Router = ApiRouter::new().api_route("/", post(find)).finish_api(&mut api);
        let (mut by_rules, mut by_portable) = (json!(api), json!(api));
        assert_eq!(Rules::new().parameters::<Filter>("post", "/").apply(&mut by_rules), []);
        schema::portable(&mut by_portable);
        for api in [by_rules, by_portable] {
            let all = api["paths"]["/"]["post"]["parameters"].as_array().unwrap();
            let sent = ["ids", "near", "limit"].map(|name| {
                let parameter = all.iter().find(|it| it["name"] == name).unwrap();
                [&parameter["style"], &parameter["explode"]]
            });
            assert_eq!(json!(sent), json!([["form", true], ["deepObject", true], ["form", null]]));
        }
    }
}
