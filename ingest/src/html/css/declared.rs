//! What the properties of one element come to.

use cssparser::color::{parse_hash_color, parse_named_color};
use scraper::ElementRef;

use crate::markup::is_currency_sign;
use crate::styled::{Colour, Face, Style};

/// In points.
const DEFAULT_SIZE: f32 = 12.0;
/// In points. What is moved this far has left the screen.
const OFF_SCREEN: f32 = -700.0;

#[rustfmt::skip]
const BLOCKS: &[&str] = &[
    "article", "blockquote", "br", "caption", "center", "dd", "div", "dt", "figcaption", "footer",
    "h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "li", "p", "pre", "section", "table", "td",
    "th", "tr",
];
/// The first words of the properties that [`Declared::set`] knows.
#[rustfmt::skip]
const PROPERTIES: &[&str] = &[
    "background", "border", "bottom", "clip", "color", "content", "display", "float", "font",
    "height", "left", "margin", "opacity", "overflow", "padding", "position", "text", "top",
    "vertical", "visibility", "width",
];

pub fn is_relevant(property: &str) -> bool {
    PROPERTIES.contains(&property.split('-').next().unwrap_or_default())
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Display {
    #[default]
    Inline,
    /// In the line, but as a box of its own.
    Box,
    Block,
    /// Its children are boxes.
    Flex,
    None,
}

#[derive(Clone, Copy)]
enum Size {
    Points(f32),
    Times(f32),
}

#[derive(Default)]
pub struct Declared {
    pub display: Display,
    /// Its tag makes it a block, whatever its style says.
    pub is_block_tag: bool,
    /// Space or a position sets it off from the text beside it.
    pub is_set_off: bool,
    pub rule_above: bool,
    pub rule_below: bool,
    /// Text that a rule adds.
    pub before: String,
    pub after: String,
    shift: Option<i8>,
    /// How far `top` or `bottom` raise it, which they do only if it is positioned.
    offset: i8,
    struck: bool,
    face: Option<Face>,
    size: Option<Size>,
    ink: Option<Colour>,
    paper: Option<Colour>,
    is_invisible: bool,
    is_positioned: bool,
    is_clipped_away: bool,
    is_far: bool,
    is_speck: bool,
    crops: bool,
}

impl Declared {
    pub(super) fn by_markup(element: ElementRef) -> Self {
        let name = element.value().name();
        let mut own = Self { is_block_tag: BLOCKS.contains(&name), ..Self::default() };
        match name {
            "sup" => own.shift = Some(1),
            "sub" => own.shift = Some(-1),
            "s" | "del" | "strike" => own.struck = true,
            "small" => own.size = Some(Size::Times(0.8)),
            "big" => own.size = Some(Size::Times(1.2)),
            _ if own.is_block_tag => own.display = Display::Block,
            _ => {}
        }
        for (attribute, value) in element.value().attrs() {
            match (name, attribute) {
                (_, "hidden") => own.display = Display::None,
                (_, "bgcolor") => own.paper = Some(colour(value).unwrap_or(Colour::Unknown)),
                (_, "background") => own.paper = Some(Colour::Unknown),
                ("font", "color") | ("body", "text") => own.ink = colour(value),
                ("font", "face") => own.set("font-family", value),
                ("font", "size") if ["1", "-1", "-2"].contains(&value) => {
                    own.set("font-size", "80%")
                }
                _ => {}
            }
        }
        own
    }

    pub(super) fn set(&mut self, property: &str, value: &str) {
        let first = value.split_whitespace().next().unwrap_or_default();
        let length = points(first);
        let direction = length.map_or(0, |it| i8::from(it > 0.0) - i8::from(it < 0.0));
        let is_drawn = length != Some(0.0) && !value.contains("none");
        match property {
            "display" => self.display = display(first),
            "visibility" => self.is_invisible = matches!(first, "hidden" | "collapse"),
            "opacity" => self.is_invisible = length == Some(0.0),
            "text-decoration" | "text-decoration-line" => {
                self.struck = value.contains("line-through")
            }
            "vertical-align" if !self.is_block_tag => match first {
                "super" => self.shift = Some(1),
                "sub" => self.shift = Some(-1),
                _ if direction != 0 => self.shift = Some(direction),
                _ => self.is_set_off |= first.ends_with("top"),
            },
            "font-family" => self.face = value.split(',').next().map(Face::named),
            "font" => {
                let family = value.split(',').next().and_then(|it| it.rsplit(' ').next());
                self.face = family.map(Face::named);
                // `bold 14px/1.2 Arial`, in which a bare number is the weight.
                let mut words =
                    value.split([' ', '/']).filter(|it| it.parse::<u16>().is_err() || *it == "0");
                self.size = words.find_map(size).or(Some(Size::Points(DEFAULT_SIZE)));
            }
            "font-size" => self.size = size(first),
            "color" => {
                self.ink = colour(value).or(Some(Colour::Unknown)).filter(|_| first != "inherit")
            }
            "background" | "background-color" | "background-image" => {
                let paper = colour(value).unwrap_or(Colour::Unknown);
                if paper != Colour::Transparent && !matches!(value, "none" | "inherit") {
                    self.paper = Some(paper);
                }
            }
            "position" => self.is_positioned = first != "static",
            "top" | "left" | "text-indent" | "margin-left"
                if length.is_some_and(|it| it < OFF_SCREEN) =>
            {
                self.is_far = true;
            }
            "top" => self.offset = -direction,
            "bottom" => self.offset = direction,
            "clip" => {
                self.is_clipped_away = value.starts_with("rect(0") || value.starts_with("rect(1px")
            }
            "clip-path" => self.is_clipped_away = ["inset(50%)", "inset(100%)"].contains(&value),
            "width" | "height" => {
                self.is_speck |= length.is_some_and(|it| it < 1.0) && !first.ends_with('%')
            }
            "overflow" => self.crops = first == "hidden",
            "border-top" => self.rule_above = is_drawn,
            "border-bottom" => self.rule_below = is_drawn,
            "float" => self.is_set_off |= first != "none",
            "margin" | "padding" | "margin-left" | "margin-right" | "padding-left"
            | "padding-right" => {
                self.is_set_off |= value.contains(|c| matches!(c, '1'..='9'));
            }
            _ => {}
        }
    }

    /// Takes the `content` of `::before` or `::after` if it could belong to a figure: `"-"`, `" kg"`.
    pub(super) fn generate(&mut self, edge: &str, property: &str, value: &str) {
        let text = value.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or_default();
        let belongs =
            |c: char| c.is_alphanumeric() || is_currency_sign(c) || " -−–+±.,/%°".contains(c);
        if property == "content" && text.chars().all(belongs) {
            *(if edge == "before" { &mut self.before } else { &mut self.after }) = text.into();
        }
    }

    /// Not drawn, or put where only a screen reader finds it.
    pub fn is_hidden(&self) -> bool {
        self.display == Display::None
            || self.is_far
            || self.is_clipped_away
            || (self.is_speck
                && self.crops
                && (self.is_positioned || self.display != Display::Inline))
    }

    /// As it is once a script has faded it in.
    pub fn shown(self) -> Self {
        Self { is_invisible: false, ..self }
    }

    /// The style of its text, inside an element whose text has `outer`.
    pub fn inside(&self, outer: &Style) -> Style {
        let outer_size = outer.size.unwrap_or(DEFAULT_SIZE);
        let is_moved = self.is_positioned && !self.is_block_tag && self.offset != 0;
        let offset = is_moved.then_some(self.offset);
        let ink =
            if self.is_invisible { Some(Colour::Transparent) } else { self.ink.or(outer.ink) };
        Style {
            shift: self.shift.or(offset).unwrap_or(outer.shift),
            struck: outer.struck || self.struck,
            hidden: false,
            face: self.face.unwrap_or(outer.face),
            size: Some(match self.size {
                Some(Size::Points(size)) => size,
                Some(Size::Times(factor)) => outer_size * factor,
                None => outer_size,
            }),
            ink,
            paper: self.paper.unwrap_or(outer.paper),
        }
    }
}

fn display(value: &str) -> Display {
    match value {
        "none" => Display::None,
        "inline" | "contents" | "initial" => Display::Inline,
        "flex" | "inline-flex" | "grid" | "inline-grid" => Display::Flex,
        "inline-block" | "inline-table" | "table-cell" => Display::Box,
        _ => Display::Block,
    }
}

fn size(value: &str) -> Option<Size> {
    match value {
        _ if value.contains("small") => Some(Size::Times(0.8)),
        _ if value.contains("large") => Some(Size::Times(1.2)),
        _ if value.ends_with('%') || (value.ends_with("em") && !value.ends_with("rem")) => {
            Some(Size::Times(points(value)? / DEFAULT_SIZE))
        }
        _ => points(value).map(Size::Points),
    }
}

/// A length, with relative units taken of the default size.
fn points(value: &str) -> Option<f32> {
    let number = value.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
    let unit = match &value[number.len()..] {
        "pt" => 1.0,
        "px" | "" => 0.75,
        "in" => 72.0,
        "cm" => 28.35,
        "mm" => 2.835,
        "%" => DEFAULT_SIZE / 100.0,
        _ => DEFAULT_SIZE,
    };
    number.parse::<f32>().ok().map(|number| number * unit)
}

/// `white`, `#fff`, `rgb(255, 255, 255)` or `transparent`.
fn colour(value: &str) -> Option<Colour> {
    let value = value.trim();
    let (rgb, alpha) = if value.eq_ignore_ascii_case("transparent") {
        ([0; 3], 0.0)
    } else if let Ok(rgb) = parse_named_color(value) {
        (rgb.into(), 1.0)
    } else if let Some((_, list)) = value.strip_prefix("rgb").and_then(|it| it.split_once('(')) {
        let mut parts = list.split([',', ' ', '/', ')']).filter(|part| !part.is_empty());
        let mut channel = || parts.next()?.parse().ok();
        let rgb = [channel()?, channel()?, channel()?];
        (rgb, parts.next().map_or(Some(1.0), |alpha| alpha.parse().ok())?)
    } else {
        let (red, green, blue, alpha) =
            parse_hash_color(value.trim_start_matches('#').as_bytes()).ok()?;
        ([red, green, blue], alpha)
    };
    Some(match alpha {
        0.0 => Colour::Transparent,
        1.0 => Colour::Rgb(rgb),
        _ => Colour::Unknown,
    })
}
