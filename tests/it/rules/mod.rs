mod checklist;
mod collation;
mod comparisons;
mod conformance;
#[cfg(feature = "full")]
mod fast_paths;
mod formats;
mod items;
mod length;
#[cfg(feature = "regex")]
mod patterns;
mod numbers;
mod parsing;
mod presence;
mod ranges;
mod text;
