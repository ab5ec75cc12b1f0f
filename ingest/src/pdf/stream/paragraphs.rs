//! Paragraphs, which are set aside before tables are looked for among the rest.

use kurbo::Rect;

use super::frames;
use crate::pdf::graphics::Rules;
use crate::pdf::measure::{hull, shared_width};
use crate::pdf::text::Phrase;
use crate::pdf::tolerances::{
    HEADING_STEP, LEAST_LEADING, LIST_INDENT, NARROW_COLUMN, PARAGRAPH_INDENT, PROSE_WIDTH,
    RAGGED_EDGE, SAME_LINE, SAME_SIZE, SLACK, WIDEST_CELL, WIDEST_LEADING,
};

/// Moves the lines of paragraphs out of `phrases`, and returns them.
pub fn take_paragraphs(phrases: &mut Vec<Phrase>, rules: &Rules, paper: Rect) -> Vec<Phrase> {
    phrases.sort_by(|a, b| a.base.total_cmp(&b.base));
    let mut stacks: Vec<Vec<usize>> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for (index, phrase) in phrases.iter().enumerate().filter(|it| it.1.turn == 0) {
        let last = |stack: usize| &phrases[stacks[stack][stacks[stack].len() - 1]];
        open.retain(|stack| phrase.base - last(*stack).base < WIDEST_LEADING * last(*stack).size);
        let over = open.iter().position(|stack| continues(last(*stack), phrase, rules));
        let stack = match over {
            Some(at) => open.swap_remove(at),
            None if is_long(phrase) => {
                stacks.push(Vec::new());
                stacks.len() - 1
            }
            None => continue,
        };
        stacks[stack].push(index);
        if is_long(phrase) {
            open.push(stack);
        }
    }
    let frames = frames::find(phrases, rules);
    let is_framed =
        |at: usize| frames.iter().any(|frame| frame.contains(phrases[at].area.center()));
    stacks.retain(|stack| reads_on(stack, phrases) && !is_framed(stack[0]));
    let mut in_prose = vec![false; phrases.len()];
    stacks.iter().flatten().for_each(|at| in_prose[*at] = true);
    stacks.retain(|stack| !is_cell(stack, phrases, &in_prose));
    in_prose.fill(false);
    stacks.iter().flatten().for_each(|at| in_prose[*at] = true);
    for stack in &stacks {
        if phrases[stack[0]].area.width() < NARROW_COLUMN * paper.width() {
            take_neighbours(stack, phrases, &mut in_prose);
        }
    }
    let mut in_prose = in_prose.into_iter();
    phrases.extract_if(.., |_| in_prose.next() == Some(true)).collect()
}

/// Adds the headings and short paragraphs that carry on a narrow column of text, so that they
/// do not become a column of a table beside it.
fn take_neighbours(stack: &[usize], phrases: &[Phrase], in_prose: &mut [bool]) {
    let column = hull(stack.iter().map(|at| phrases[*at].area));
    let is_within = |at: &usize| shared_width(phrases[*at].area, column) > 0.0;
    let (first, last) = (stack[0], stack[stack.len() - 1]);
    let mut walk = |from: usize, next: &mut dyn Iterator<Item = usize>| {
        let mut next = next.filter(is_within).peekable();
        let mut previous = &phrases[from];
        while let Some(at) = next.next() {
            let phrase = &phrases[at];
            let is_alone = next.peek().is_none_or(|other| {
                (phrases[*other].base - phrase.base).abs() > LEAST_LEADING * phrase.size
            });
            if in_prose[at]
                || !is_alone
                || opens_row(at, phrases)
                || phrase.is_figure
                || phrase.is_caption()
                || (phrase.base - previous.base).abs() > HEADING_STEP * phrase.size
                || !(-SLACK..LIST_INDENT * phrase.size).contains(&(phrase.area.x0 - column.x0))
                || phrase.area.x1 > column.x1 + RAGGED_EDGE * phrase.size
            {
                break;
            }
            in_prose[at] = true;

            previous = phrase;
        }
    };
    walk(last, &mut (last + 1..phrases.len()));
    walk(first, &mut (0..first).rev());
}

/// Whether the next phrase to be drawn stands at its right. Then it is a cell, not a line of prose.
fn opens_row(at: usize, phrases: &[Phrase]) -> bool {
    let own = &phrases[at];
    let first = phrases.partition_point(|it| it.base < own.base - own.size);
    let mut level = phrases[first..].iter().take_while(|it| it.base < own.base + own.size);
    level.any(|it| it.order == own.order + 1 && it.area.x0 > own.area.x1)
}

fn is_long(phrase: &Phrase) -> bool {
    phrase.word_count() >= 4 && phrase.area.width() > PROSE_WIDTH * phrase.size && !phrase.is_figure
}

fn continues(above: &Phrase, below: &Phrase, rules: &Rules) -> bool {
    let is_last_line = below.opens_lowercase() || below.text.ends_with('.');
    below.base - above.base > LEAST_LEADING * above.size
        && (above.size - below.size).abs() < SAME_SIZE * above.size
        && (above.area.x0 - below.area.x0).abs() < PARAGRAPH_INDENT * above.size
        && (is_long(below) || is_last_line && !below.is_figure)
        && !rules.crosses(above.base, below.area.y0, above.area.x0, above.area.x1)
}

/// Whether three or more lines are a paragraph: half start in lower case, unlike long row labels.
fn reads_on(stack: &[usize], phrases: &[Phrase]) -> bool {
    let run_on = stack[1..].iter().filter(|at| phrases[**at].opens_lowercase());
    stack.len() >= 3 && run_on.count() * 2 >= stack.len() - 1
}

/// A paragraph in a table has a figure beside it, which is drawn next.
fn is_cell(stack: &[usize], phrases: &[Phrase], in_prose: &[bool]) -> bool {
    let area = hull(stack.iter().map(|at| phrases[*at].area));
    let size = phrases[stack[0]].size;
    let from = phrases.partition_point(|it| it.base < area.y0);
    let level =
        (from..phrases.len()).take_while(|at| phrases[*at].base < area.y1 + SAME_LINE * size);
    let beside: Vec<usize> =
        level.filter(|at| shared_width(phrases[*at].area, area) < 0.0).collect();
    let others = || beside.iter().filter(|at| !in_prose[**at]).map(|at| &phrases[*at]);
    let is_drawn_with_it = |it: &Phrase| {
        let next_to = |at: &usize| phrases[*at].order.abs_diff(it.order) == 1;
        !it.is_list_label() && stack.iter().any(next_to)
    };
    area.width() < WIDEST_CELL * size && others().any(|it| it.is_figure && is_drawn_with_it(it))
}
