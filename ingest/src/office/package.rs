//! The ZIP archive of XML parts that XLSX, ODS and DOCX all are.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, BufReader, Cursor, Read};

use katalog_model::{Diagnostic, Limit, Limits};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::errors::{damaged, encrypted};

pub struct Package<'a> {
    pub bytes: &'a [u8],
    archive: ZipArchive<Cursor<&'a [u8]>>,
    limits: &'a Limits,
    /// In lower case, by index.
    names: Vec<String>,
}

/// Elements go by their names without the namespace prefix.
pub enum Node<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

impl<'a> Package<'a> {
    /// Unpacks every part once, into nothing, since a bomb may lie about its size.
    pub fn open(bytes: &'a [u8], limits: &'a Limits) -> Result<Self, Diagnostic> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut names, mut unpacked) = (Vec::new(), 0u64);
        for index in 0..archive.len() {
            if archive.by_index_raw(index).map_err(damaged)?.encrypted() {
                return Err(encrypted());
            }
            let part = archive.by_index(index).map_err(damaged)?;
            let size = part.size();
            names.push(String::from_utf8_lossy(part.name_raw()).replace('\\', "/").to_lowercase());
            unpacked = unpacked.saturating_add(size);
            limits.allow(Limit::UnpackedBytes, unpacked, "bytes in the unpacked file")?;
            if io::copy(&mut part.take(size.saturating_add(1)), &mut io::sink()).map_err(damaged)?
                > size
            {
                return Err(damaged("a part is larger than it claims"));
            }
        }
        Ok(Self { bytes, archive, limits, names })
    }

    pub fn has(&self, part: &str) -> bool {
        self.index(part).is_some()
    }

    fn index(&self, part: &str) -> Option<usize> {
        let part = part.trim_start_matches('/').to_lowercase();
        self.names.iter().position(|name| *name == part)
    }

    /// The part that the archive is about, such as `xl/workbook.xml`.
    pub fn main_part(&mut self) -> Result<Option<String>, Diagnostic> {
        let is_main = |part: &String| {
            part.ends_with(".xml") && (part.contains("workbook") || part.contains("document"))
        };
        Ok(self.relationships("", "")?.into_values().find(is_main))
    }

    /// The parts that `folder/name` refers to, by id.
    pub fn relationships(
        &mut self,
        folder: &str,
        name: &str,
    ) -> Result<BTreeMap<String, String>, Diagnostic> {
        let mut parts = BTreeMap::new();
        self.walk(&format!("{folder}_rels/{name}.rels"), |node| {
            if let Node::Open("Relationship", element) = node
                && let (Some(id), Some(target)) =
                    (attribute(element, "Id"), attribute(element, "Target"))
            {
                let part = target
                    .strip_prefix('/')
                    .map_or_else(|| format!("{folder}{target}"), Into::into);
                parts.insert(id.into_owned(), part);
            }
            Ok(())
        })?;
        Ok(parts)
    }

    /// Shows each node of a part to `visit`. A missing part has none.
    pub fn walk(
        &mut self,
        part: &str,
        mut visit: impl FnMut(Node) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let Some(index) = self.index(part) else { return Ok(()) };
        let file = self.archive.by_index(index).map_err(damaged)?;
        let mut reader = Reader::from_reader(BufReader::new(file));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0u64);
        loop {
            buffer.clear();
            match reader
                .read_event_into(&mut buffer)
                .map_err(|e| damaged(format!("{part}: {e}")))?
            {
                Event::Start(element) => {
                    depth += 1;
                    self.limits.allow(Limit::Nesting, depth, "nested elements")?;
                    visit(Node::Open(element.local_name().as_ref(), &element))?;
                }
                Event::End(element) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(element.local_name().as_ref()))?;
                }
                Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::GeneralRef(name) => {
                    let entity = format!("&{};", name.xml10_content());
                    visit(Node::Text(&quick_xml::escape::unescape(&entity).map_err(damaged)?))?;
                }
                Event::Eof if depth > 0 => return Err(damaged(format!("{part} ends too early"))),
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }
}

pub fn attribute<'a>(element: &'a BytesStart, name: &str) -> Option<Cow<'a, str>> {
    let mut attributes = element.attributes();
    let found =
        attributes.with_checks(false).flatten().find(|a| a.key.local_name().as_ref() == name);
    found?.normalized_value(XmlVersion::Implicit1_0).ok()
}

/// A switch such as `<strike/>` is on unless it says otherwise.
pub fn is_on(element: &BytesStart) -> bool {
    !matches!(attribute(element, "val").as_deref(), Some("0" | "false" | "off"))
}

/// A count or an index. One too large for `u32` is past every limit anyway.
pub fn number(element: &BytesStart, name: &str) -> Option<u32> {
    let digits = attribute(element, name)?;
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(u32::MAX))
}
