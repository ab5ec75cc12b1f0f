//! The properties of a run, and the named styles that give it some.

use std::collections::HashMap;

use katalog_model::{Diagnostic, Place};
use quick_xml::events::BytesStart;

use crate::budget::Budget;
use crate::office::{Node, Package, attribute, is_on, number};
use crate::styled::{Colour, Face, Style};

/// Styles may be based on each other in a circle.
const MOST_PARENTS: usize = 16;
/// In half points. Text that is moved less is only aligned.
const LEAST_SHIFT: i32 = 4;
/// The outline level of ordinary text.
const BODY_LEVEL: u32 = 9;

#[derive(Clone, Copy)]
pub enum Property {
    Shift(i8),
    Struck(bool),
    Hidden(bool),
    Face(Face),
    Size(f32),
    Ink(Option<Colour>),
    Paper(Colour),
}

impl Property {
    /// Reads a child of `<w:rPr>`.
    pub fn of(name: &str, element: &BytesStart) -> Option<Self> {
        let value = || attribute(element, "val").unwrap_or_default();
        Some(match name {
            "vertAlign" => {
                Self::Shift(i8::from(value() == "superscript") - i8::from(value() == "subscript"))
            }
            "position" => {
                let rise = value()
                    .parse::<i32>()
                    .ok()
                    .filter(|it| !(1 - LEAST_SHIFT..LEAST_SHIFT).contains(it))?;
                Self::Shift(rise.signum() as i8)
            }
            "strike" => Self::Struck(is_on(element)),
            "dstrike" if is_on(element) => Self::Struck(true),
            "vanish" => Self::Hidden(is_on(element)),
            "rFonts" => Self::Face(Face::named(&attribute(element, "ascii")?)),
            "sz" => Self::Size(number(element, "val").filter(|size| *size > 0)? as f32 / 2.0),
            "color" => Self::Ink(Colour::from_hex(&value())),
            "highlight" if value() == "white" => Self::Paper(Colour::WHITE),
            "highlight" if value() == "black" => Self::Paper(Colour::BLACK),
            "highlight" if value() != "none" => Self::Paper(Colour::Unknown),
            "shd" => Self::Paper(shading(element)?),
            _ => return None,
        })
    }

    pub fn apply(self, style: &mut Style) {
        match self {
            Self::Shift(shift) => style.shift = shift,
            Self::Struck(struck) => style.struck = struck,
            Self::Hidden(hidden) => style.hidden = hidden,
            Self::Face(face) => style.face = face,
            Self::Size(size) => style.size = Some(size),
            Self::Ink(ink) => style.ink = ink,
            Self::Paper(paper) => style.paper = paper,
        }
    }
}

/// The colour of a `<w:shd>`, unless it is clear.
pub fn shading(element: &BytesStart) -> Option<Colour> {
    match attribute(element, "val").as_deref() {
        None | Some("clear") => Colour::from_hex(&attribute(element, "fill")?),
        Some("nil") => None,
        Some(_) => Some(Colour::Unknown),
    }
}

/// Reads a `<w:outlineLvl>`.
pub fn is_heading_level(element: &BytesStart) -> bool {
    number(element, "val").is_some_and(|level| level < BODY_LEVEL)
}

/// By id. The document's defaults have the empty id, and the default paragraph style is added to them.
#[derive(Default)]
pub struct Styles(HashMap<String, Definition>);

#[derive(Default)]
struct Definition {
    parent: Option<String>,
    is_heading: Option<bool>,
    properties: Vec<Property>,
}

pub fn read(package: &mut Package, part: &str, budget: &mut Budget) -> Result<Styles, Diagnostic> {
    let (mut styles, mut id) = (Styles::default(), String::new());
    package.walk(part, |node| {
        let Node::Open(name, element) = node else { return Ok(()) };
        if name == "style" {
            let is = |name, value| attribute(element, name).is_some_and(|it| it == value);
            let is_default = is("default", "1") && is("type", "paragraph");
            id = attribute(element, "styleId").filter(|_| !is_default).unwrap_or_default().into();
        }
        let definition = styles.0.entry(id.clone()).or_default();
        let value = || attribute(element, "val").unwrap_or_default();
        match name {
            "basedOn" => definition.parent = Some(value().into()),
            "outlineLvl" => definition.is_heading = Some(is_heading_level(element)),
            // Built-in styles have these names in every language.
            "name" if value() == "Title" || value().to_lowercase().starts_with("heading ") => {
                definition.is_heading = Some(true);
            }
            _ if definition.properties.len() < 64 => {
                definition.properties.extend(Property::of(name, element));
            }
            _ => {}
        }
        budget.spend(1, Place::default())
    })?;
    Ok(styles)
}

impl Styles {
    fn lineage(&self, id: &str) -> impl Iterator<Item = &Definition> {
        let parent = |it: &&Definition| self.0.get(it.parent.as_ref()?);
        std::iter::successors(self.0.get(id), parent).take(MOST_PARENTS)
    }

    pub fn apply(&self, id: &str, style: &mut Style) {
        let lineage: Vec<_> = self.lineage(id).collect();
        lineage.iter().rev().flat_map(|it| &it.properties).for_each(|it| it.apply(style));
    }

    pub fn is_heading(&self, id: &str) -> bool {
        self.lineage(id).find_map(|it| it.is_heading).unwrap_or(false)
    }

    /// Whether a table's style shades some of its cells.
    pub fn shades(&self, id: &str) -> bool {
        let mut properties = self.lineage(id).flat_map(|it| &it.properties);
        properties.any(|it| matches!(it, Property::Paper(paper) if *paper != Colour::WHITE))
    }
}
