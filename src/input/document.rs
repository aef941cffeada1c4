//! What a request has sent, in any of the formats.

use serde::de::DeserializeOwned;

use super::fault::Fault;
use super::judge::{Judge, awaited};
use super::settings::Settings;
use crate::validate::{Valid, Validate};
use crate::waiting::ValidateAsync;

pub trait Document {
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        judge: J,
    ) -> Result<J::Accepted, Fault>;
}

pub(crate) async fn read_async<T: DeserializeOwned + ValidateAsync>(
    document: impl Document,
    settings: &Settings,
    context: &T::AsyncContext,
) -> Result<Valid<T>, Fault> {
    awaited(context, |asker| document.read(settings, asker)).await
}
