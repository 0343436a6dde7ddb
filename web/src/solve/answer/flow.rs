//! The plan as a diagram: suppliers at the left, consumers at the right, and a band for each shipment.

use std::collections::BTreeMap;

use leptos::prelude::*;
use opora_core::{Optimum, Shipment};

use crate::{i18n::numbers, tableau::Names};

/// More bands than this cannot be told apart, so only the largest are drawn.
const MOST_BANDS: usize = 60;
/// The room for a name, and between two of them, in CSS pixels.
const LABEL: f64 = 18.0;
const GAP: f64 = 7.0;

#[derive(Debug, PartialEq)]
struct Node {
    line: usize,
    top: f64,
    height: f64,
}

struct Band {
    shipment: Shipment,
    /// Its top at the left and at the right.
    tops: [f64; 2],
    thickness: f64,
}

struct Flow {
    sides: [Vec<Node>; 2],
    bands: Vec<Band>,
    height: f64,
}

impl Flow {
    fn of(shipments: &[Shipment]) -> Self {
        let mut amounts: Vec<_> = shipments.iter().map(|shipment| shipment.amount).collect();
        amounts.sort_unstable();
        let least = amounts.get(amounts.len().saturating_sub(MOST_BANDS)).copied().unwrap_or_default();
        let shown: Vec<_> =
            shipments.iter().copied().filter(|shipment| shipment.amount >= least).take(MOST_BANDS).collect();
        let scale =
            (shown.len() as f64 * 9.0).max(170.0) / shown.iter().map(|shipment| shipment.amount.to_f64()).sum::<f64>();
        let mut bands: Vec<_> = shown
            .into_iter()
            .map(|shipment| Band { shipment, tops: [0.0; 2], thickness: (shipment.amount.to_f64() * scale).max(1.0) })
            .collect();

        let line = |band: &Band, side: usize| [band.shipment.cell.row, band.shipment.cell.column][side];
        let heights = [0, 1].map(|side| {
            let mut heights = BTreeMap::<usize, f64>::new();
            for band in &bands {
                *heights.entry(line(band, side)).or_default() += band.thickness;
            }
            heights
        });
        let needed = |side: usize| heights[side].values().map(|height| height.max(LABEL) + GAP).sum::<f64>();
        let height = needed(0).max(needed(1));
        let sides = [0, 1].map(|side| {
            let (gap, mut top) = (GAP + (height - needed(side)) / heights[side].len() as f64, 0.0);
            let place = |(&at, &height): (&usize, &f64)| {
                let node = Node { line: at, top: top + (height.max(LABEL) + gap - height) / 2.0, height };
                top += height.max(LABEL) + gap;
                let mut next = node.top;
                for band in bands.iter_mut().filter(|band| line(band, side) == at) {
                    band.tops[side] = next;
                    next += band.thickness;
                }
                node
            };
            heights[side].iter().map(place).collect()
        });
        Self { sides, bands, height }
    }
}

pub fn view(optimum: &Optimum, names: &Names) -> AnyView {
    let flow = Flow::of(&optimum.shipments);
    let band = |band: &Band| {
        let ([left, right], thickness) = (band.tops, band.thickness);
        let (low_left, low_right) = (left + thickness, right + thickness);
        let path = format!(
            "M0 {left:.1}C50 {left:.1} 50 {right:.1} 100 {right:.1}V{low_right:.1}C50 {low_right:.1} 50 {low_left:.1} 0 {low_left:.1}Z"
        );
        let tip = format!("{}: {}", names.route(band.shipment.cell), numbers::exact(band.shipment.amount));
        view! { <path d=path>{leptos::svg::title().child(tip)}</path> }
    };
    let amount = |band: &Band| {
        let place = format!("top:{:.1}px", band.tops[0] + band.thickness / 2.0);
        (band.thickness >= 13.0).then(|| view! { <small style=place>{numbers::exact(band.shipment.amount)}</small> })
    };
    let side = |nodes: &[Node], names: &[String]| {
        let node = |node: &Node| {
            view! { <div style=format!("top:{:.1}px;height:{:.1}px", node.top, node.height)><span>{names[node.line].clone()}</span></div> }
        };
        view! { <div class="ends">{nodes.iter().map(node).collect_view()}</div> }
    };
    let caption = if flow.bands.len() < optimum.shipments.len() {
        t!("flow-largest", count = flow.bands.len())
    } else {
        t!("flow")
    };
    view! {
        <figure class="table">
            <figcaption>{caption}</figcaption>
            <div class="flow" role="img" aria-label=t!("flow-spoken") style=format!("height:{:.1}px", flow.height)>
                {side(&flow.sides[0], &names.rows)}
                <div class="bands">
                    <svg viewBox=format!("0 0 100 {:.1}", flow.height.max(1.0)) preserveAspectRatio="none">
                        {flow.bands.iter().map(band).collect_view()}
                    </svg>
                    {flow.bands.iter().map(amount).collect_view()}
                </div>
                {side(&flow.sides[1], &names.columns)}
            </div>
        </figure>
    }
    .into_any()
}

#[cfg(test)]
mod tests {
    use opora_core::Cell;

    use super::*;

    #[test]
    fn bands_are_as_thick_as_their_amounts_and_fill_their_ends() {
        let shipment = |row, column, amount: i64| Shipment { cell: Cell { row, column }, amount: amount.into() };
        let flow = Flow::of(&[shipment(0, 0, 10), shipment(0, 2, 30), shipment(1, 2, 20)]);
        assert!((flow.bands[1].thickness / flow.bands[0].thickness - 3.0).abs() < 1e-9);
        let (end, last) = (&flow.sides[1][1], &flow.bands[2]);
        assert!(end.line == 2 && (end.top + end.height - last.tops[1] - last.thickness).abs() < 1e-9);
        assert!(Flow::of(&[]).bands.is_empty());
    }
}
