//! The API's reference page, rendered from the OpenAPI document.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;
use serde_json::Value;

use super::openapi;
use crate::types::error::Result;
use crate::web::http::response;
use crate::web::http::state::AppState;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "api/reference.html")]
struct ReferencePage {
    layout: Layout,
    server: String,
    operations: Vec<Operation>,
}

struct Operation {
    id: String,
    signature: String,
    summary: String,
    description: String,
    scope: String,
    /// Headings, each with its fields.
    sections: Vec<(String, Vec<Field>)>,
}

struct Field {
    name: String,
    shape: String,
    is_required: bool,
    description: String,
}

pub async fn page(request: HttpRequest) -> Result<HttpResponse> {
    let document = openapi::document(AppState::of(&request))?;
    let paths = entries(&document["paths"]).flat_map(|(path, item)| {
        entries(item).map(move |(method, operation)| (path, method, operation))
    });
    let operations = paths
        .map(|(path, method, operation)| describe(&document, path, method, operation))
        .collect();
    response::page(&ReferencePage {
        layout: Layout::anonymous(&request),
        server: text(&document["servers"][0]["url"]),
        operations,
    })
}

fn describe(document: &Value, path: &str, method: &str, operation: &Value) -> Operation {
    let parameter = |parameter: &Value| Field {
        name: text(&parameter["name"]),
        shape: format!(
            "{}, in the {}",
            shape(document, &parameter["schema"]),
            text(&parameter["in"])
        ),
        is_required: parameter["required"] == true,
        description: text(&parameter["description"]),
    };
    let json_of =
        |message: &Value| fields(document, &message["content"]["application/json"]["schema"]);
    let mut sections = vec![
        (
            "Parameters".to_owned(),
            items(&operation["parameters"])
                .filter(|given| given["in"] != "path")
                .map(parameter)
                .collect::<Vec<_>>(),
        ),
        ("Body".to_owned(), json_of(&operation["requestBody"])),
    ];
    sections.retain(|(_, fields)| !fields.is_empty());
    for (status, response) in
        entries(&operation["responses"]).filter(|(status, _)| status.starts_with('2'))
    {
        let answer =
            json_of(response).into_iter().map(|field| Field { is_required: false, ..field });
        sections.push((
            format!("Answer: {status} {}", text(&response["description"])),
            answer.collect(),
        ));
    }
    Operation {
        id: text(&operation["operationId"]),
        signature: format!("{} {path}", method.to_uppercase()),
        summary: text(&operation["summary"]),
        description: text(&operation["description"]),
        scope: text(&operation["security"][0]["key"][0]),
        sections,
    }
}

fn fields(document: &Value, schema: &Value) -> Vec<Field> {
    let schema = resolve(document, schema);
    let own = entries(&schema["properties"]).map(|(name, property)| Field {
        name: name.clone(),
        shape: shape(document, property),
        is_required: items(&schema["required"]).any(|required| required == name),
        description: [property]
            .into_iter()
            .chain(items(&property["oneOf"]))
            .map(|schema| text(&schema["description"]))
            .collect(),
    });
    items(&schema["allOf"]).flat_map(|part| fields(document, part)).chain(own).collect()
}

fn shape(document: &Value, schema: &Value) -> String {
    let schema = resolve(document, schema);
    let either = |shapes: Vec<String>| shapes.join(" or ");
    match &schema["type"] {
        _ if schema["enum"].is_array() => {
            items(&schema["enum"]).map(text).collect::<Vec<_>>().join(" | ")
        }
        _ if schema["oneOf"].is_array() => {
            either(items(&schema["oneOf"]).map(|one| shape(document, one)).collect())
        }
        _ if schema["format"] == "date-time" => "time".into(),
        _ if schema["items"].is_object() => {
            format!("list of {}", shape(document, &schema["items"]))
        }
        _ if schema["properties"].is_object() || schema["allOf"].is_array() => {
            format!(
                "{{{}}}",
                fields(document, schema)
                    .into_iter()
                    .map(|field| field.name)
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        Value::Array(types) => either(types.iter().map(text).collect()),
        Value::String(name) => name.clone(),
        _ => "any JSON".into(),
    }
}

fn resolve<'a>(document: &'a Value, schema: &'a Value) -> &'a Value {
    schema["$ref"]
        .as_str()
        .and_then(|reference| document.pointer(&reference[1..]))
        .unwrap_or(schema)
}

fn entries(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().replace('`', "")
}
