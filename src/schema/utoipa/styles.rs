//! Puts `style`, `explode` and `encoding` into utoipa's own types.

use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Value, json};
use utoipa::openapi::path::{Operation, Parameter, ParameterStyle};
use utoipa::openapi::{OpenApi, RefOr};

use crate::schema::encoding;

/// Only the new keywords are copied back, since utoipa's types cannot read all that they write.
pub(super) fn describe(api: &mut OpenApi) {
    let mut document = json!(api);
    encoding::describe(&mut document);
    for (route, item) in &mut api.paths.paths {
        let described = &document["paths"][route];
        copy_styles(&mut item.parameters, described);
        for (method, operation) in [
            ("get", &mut item.get),
            ("put", &mut item.put),
            ("post", &mut item.post),
            ("delete", &mut item.delete),
            ("options", &mut item.options),
            ("head", &mut item.head),
            ("patch", &mut item.patch),
            ("trace", &mut item.trace),
            ("query", &mut item.query),
        ] {
            if let Some(operation) = operation {
                copy_styles(&mut operation.parameters, &described[method]);
                copy_encodings(operation, &described[method]["requestBody"]["content"]);
            }
        }
    }
}

fn copy_styles(parameters: &mut Option<Vec<RefOr<Parameter>>>, owner: &Value) {
    for (index, parameter) in parameters.iter_mut().flatten().enumerate() {
        if let RefOr::T(parameter) = parameter {
            copy_style(parameter, &owner["parameters"][index]);
        }
    }
}

pub(super) fn copy_style(parameter: &mut Parameter, described: &Value) {
    parameter.style = parameter.style.take().or_else(|| style(described));
    parameter.explode = described["explode"].as_bool();
}

fn copy_encodings(operation: &mut Operation, contents: &Value) {
    let Some(RefOr::T(body)) = &mut operation.request_body else { return };
    for (media_type, content) in &mut body.content {
        let RefOr::T(content) = content else { continue };
        for (name, described) in contents[media_type]["encoding"].as_object().into_iter().flatten()
        {
            let encoding = content.encoding.entry(name.clone()).or_default();
            encoding.content_type = described["contentType"].as_str().map(String::from);
            encoding.style = style(described);
            encoding.explode = described["explode"].as_bool();
        }
    }
}

fn style(described: &Value) -> Option<ParameterStyle> {
    serde_json::from_value(described["style"].clone()).ok()
}
