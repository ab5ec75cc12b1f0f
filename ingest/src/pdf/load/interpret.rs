//! Runs a page's content on a device.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::{
    Context, Device, InterpreterCache, InterpreterSettings, InterpreterWarning, RenderContent,
    TransformExt, interpret_page,
};
use kurbo::Rect;

pub fn paper(source: &PdfPage<'_>) -> Rect {
    let (width, height) = source.render_dimensions();
    Rect::new(0.0, 0.0, width.into(), height.into())
}

/// Draws the page without its annotations. Returns whether every font could be loaded.
pub fn draw<'a>(
    source: &PdfPage<'a>,
    cache: &InterpreterCache<'a>,
    device: &mut impl Device<'a>,
) -> bool {
    let lost_font = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&lost_font);
    let settings = InterpreterSettings {
        render_content: RenderContent::PAGE,
        warning_sink: Arc::new(move |warning| {
            let is_font = matches!(warning, InterpreterWarning::UnsupportedFont);
            flag.fetch_or(is_font, Ordering::Relaxed);
        }),
        ..InterpreterSettings::default()
    };
    let transform = source.initial_transform(true).to_kurbo();
    let mut context = Context::new(transform, paper(source), cache, source.xref(), settings);
    interpret_page(source, &mut context, device);
    !lost_font.load(Ordering::Relaxed)
}
