//! From a chain into a model's own rules.

use super::context::{Contextless, Supplies};
use super::model::{Validate, enter};
use crate::guard::{Guard, State, Summary};

/// # Models
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Runs the value's own [`Validate`] rules under this path, down to
    /// [`max_depth`](Self::max_depth).
    ///
    /// A model may hold secrets, so no rule on this value records it as a whole.
    ///
    /// ```
    /// # use sguard::{NoContext, Scope, Validate};
    /// # struct Address { city: String }
    /// # impl Validate for Address {
    /// #     type Context = NoContext;
    /// #     fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
    /// #         scope.that(&self.city, "city").not_blank().done()
    /// #     }
    /// # }
    /// let address = Address { city: String::new() };
    /// let error = sguard::guard!(address).nested().ensure();
    /// assert_eq!(error.unwrap_err().first().path(), "address.city");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn nested(self) -> Self
    where
        T: Validate<Context: Contextless>,
    {
        self.descend(Contextless::get())
    }

    /// [`nested`](Self::nested) with a context. A model that needs none takes any.
    ///
    /// ```
    /// # use sguard::{Scope, Validate};
    /// struct Limits { max_qty: u32 }
    /// struct Line { qty: u32 }
    ///
    /// impl Validate for Line {
    ///     type Context = Limits;
    ///
    ///     fn rules<'s>(&self, scope: Scope<'s>, limits: &Limits) -> Scope<'s> {
    ///         scope.that(&self.qty, "qty").between(1, limits.max_qty).done()
    ///     }
    /// }
    ///
    /// let line = Line { qty: 7 };
    /// assert!(!sguard::guard!(line).nested_with(&Limits { max_qty: 5 }).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn nested_with<M>(self, context: &(impl Supplies<T::Context, M> + ?Sized)) -> Self
    where
        T: Validate,
    {
        self.descend(context.supply())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn descend(self, context: &T::Context) -> Self
    where
        T: Validate,
    {
        describe!(self, "nested", None);
        let guard = self.opaque();
        let Some(model) = guard.subject() else { return guard.pass() };
        guard.scope(|scope| {
            enter(model, scope, context);
            Summary::default()
        })
    }
}
