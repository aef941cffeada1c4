mod collation;
mod comparisons;
mod conformance;
mod formats;
mod items;
mod length;
#[cfg(feature = "regex")]
mod patterns;
mod numbers;
mod presence;
mod text;
