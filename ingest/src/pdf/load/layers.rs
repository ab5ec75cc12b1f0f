//! Layers that a visibility expression (`/VE`) hides. The interpreter hides the others itself.

use hayro_interpret::hayro_syntax::object::{Array, Dict, MaybeRef, Name, ObjRef, Object};
use hayro_interpret::hayro_syntax::xref::XRef;

/// An expression may refer to itself, so only this many of its terms are followed.
const MOST_TERMS: usize = 256;

/// Whether `membership`, the `/OC` of some content, has an expression that is false as the file
/// opens.
pub fn is_hidden(membership: &Dict<'_>, xref: &XRef) -> bool {
    let shows = || {
        let expression = membership.get::<Array<'_>>("VE")?;
        let catalog = xref.get::<Dict<'_>>(xref.root_id())?;
        let settings = catalog.get::<Dict<'_>>("OCProperties")?.get::<Dict<'_>>("D")?;
        Layers { xref, settings, terms: 0 }.holds(&expression)
    };
    shows() == Some(false)
}

struct Layers<'a> {
    xref: &'a XRef,
    settings: Dict<'a>,
    terms: usize,
}

impl Layers<'_> {
    /// `[/And a [/Not b]]`. Nothing for a malformed one.
    fn holds(&mut self, expression: &Array<'_>) -> Option<bool> {
        let mut parts = expression.raw_iter();
        let MaybeRef::NotRef(Object::Name(operator)) = parts.next()? else { return None };
        let terms: Vec<bool> = parts.map(|term| self.term(term)).collect::<Option<_>>()?;
        match (operator.as_str(), terms.as_slice()) {
            ("And", [_, ..]) => Some(!terms.contains(&false)),
            ("Or", [_, ..]) => Some(terms.contains(&true)),
            ("Not", [only]) => Some(!only),
            _ => None,
        }
    }

    fn term(&mut self, term: MaybeRef<Object<'_>>) -> Option<bool> {
        self.terms += 1;
        match term {
            _ if self.terms > MOST_TERMS => None,
            MaybeRef::NotRef(Object::Array(inner)) => self.holds(&inner),
            MaybeRef::NotRef(_) => None,
            MaybeRef::Ref(id) => match self.xref.get::<Array<'_>>(id.into()) {
                Some(inner) => self.holds(&inner),
                None => Some(self.is_on(id)),
            },
        }
    }

    fn is_on(&self, layer: ObjRef) -> bool {
        let lists = |key: &str| {
            let list = self.settings.get::<Array<'_>>(key);
            list.is_some_and(|it| it.raw_iter().any(|item| item.as_obj_ref() == Some(layer)))
        };
        let base = self.settings.get::<Name<'_>>("BaseState");
        !lists("OFF") && (lists("ON") || base.is_none_or(|it| it.as_str() != "OFF"))
    }
}
