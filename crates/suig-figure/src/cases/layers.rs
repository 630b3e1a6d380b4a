//! Places a directed graph in layers from the top down, by Sugiyama's method.
//!
//! The library ranks and orders the vertices, but does not say where its long edges pass. So it runs twice: the first
//! run gives the ranks, and in the second each long edge is a chain with a vertex of our own on every rank.

use rust_sugiyama::configure::Config;

use crate::{Point, Within};

const SPACING: f64 = 9.0;
/// The room between two ranks grows with the widest step between them, so that no edge runs nearly flat.
const LEAST_GAP: f64 = 9.0;
const MOST_GAP: f64 = 64.0;
const GAP_FOR_A_STEP: f64 = 0.16;
/// Components stand side by side up to this width, and then begin a new row.
const WIDEST_ROW: f64 = 860.0;
const BETWEEN_COMPONENTS: f64 = 16.0;

/// Where a vertex is.
#[derive(Clone, Copy, Default)]
pub(super) struct VertexPlace {
    pub center: Point,
    /// The height of the vertex's rank, within which an edge runs straight down.
    pub rank_height: f64,
}

pub(super) struct Layers {
    pub size: Point,
    /// The place of each vertex, followed by those that were added.
    pub places: Vec<VertexPlace>,
    /// For each edge, the vertices that it goes through, from its first to its last.
    pub paths: Vec<Vec<usize>>,
}

/// A vertex of one connected component, as the library has placed it.
struct Ranked {
    vertex: usize,
    rank: usize,
    x: f64,
}

impl Layers {
    /// Lays out vertices of these `sizes`. No edge may lead from a vertex to itself. Edges into the vertex `bar` take
    /// no room, since the caller makes that as wide as they need.
    pub fn new(mut sizes: Vec<Point>, edges: &[[usize; 2]], bar: Option<usize>) -> Self {
        let mut ranks = vec![0; sizes.len()];
        for Ranked { vertex, rank, .. } in components(&sizes, edges).into_iter().flatten() {
            ranks[vertex] = rank;
        }
        let mut paths = Vec::new();
        let mut steps = Vec::new();
        for &[from, to] in edges {
            let mut path = vec![from];
            for _ in 1..ranks[from].abs_diff(ranks[to]) {
                path.push(sizes.len());
                sizes.push([0.0; 2]);
            }
            path.push(to);
            let goes_down = ranks[from] < ranks[to];
            steps.extend(
                path.windows(2).map(|step| if goes_down { [step[0], step[1]] } else { [step[1], step[0]] }),
            );
            paths.push(path);
        }

        let mut layers = Self { size: [0.0; 2], places: vec![VertexPlace::default(); sizes.len()], paths };
        let mut components = components(&sizes, &steps);
        components.sort_by_key(|members| std::cmp::Reverse(members.len()));
        steps.retain(|&[_, to]| Some(to) != bar);
        let mut corner = [0.0; 2];
        for members in components {
            let size = layers.stack(&members, &sizes, &steps);
            if corner[0] > 0.0 && corner[0] + size[0] > WIDEST_ROW.max(layers.size[0]) {
                corner = [0.0, layers.size[1] + BETWEEN_COMPONENTS];
            }
            for Ranked { vertex, .. } in members {
                let [x, y] = layers.places[vertex].center;
                layers.places[vertex].center = [corner[0] + x, corner[1] + y];
            }
            layers.size = [0, 1].map(|axis| layers.size[axis].max(corner[axis] + size[axis]));
            corner[0] += size[0] + BETWEEN_COMPONENTS;
        }
        layers
    }

    /// Places one component with its top left corner at the origin, and gives its size.
    fn stack(&mut self, members: &[Ranked], sizes: &[Point], steps: &[[usize; 2]]) -> Point {
        let side = |member: &Ranked, sign: f64| member.x + sign * sizes[member.vertex][0] / 2.0;
        let left = members.iter().map(|member| side(member, -1.0)).fold(f64::INFINITY, f64::min);
        let right = members.iter().map(|member| side(member, 1.0)).fold(left, f64::max);
        let x_of =
            |vertex: usize| members.iter().find(|member| member.vertex == vertex).map(|member| member.x);
        let mut bottom = 0.0;
        for rank in members.chunk_by(|a, b| a.rank == b.rank) {
            let widths_of_steps = rank.iter().flat_map(|member| {
                let into = steps.iter().filter(|step| step[1] == member.vertex);
                into.filter_map(|step| Some((x_of(step[0])? - member.x).abs()))
            });
            if rank[0].rank > 0 {
                bottom += (GAP_FOR_A_STEP * widths_of_steps.fold(0.0, f64::max)).within(LEAST_GAP, MOST_GAP);
            }
            let rank_height = rank.iter().map(|member| sizes[member.vertex][1]).fold(0.0, f64::max);
            for member in rank {
                self.places[member.vertex] =
                    VertexPlace { center: [member.x - left, bottom + rank_height / 2.0], rank_height };
            }
            bottom += rank_height;
        }
        [right - left, bottom]
    }
}

/// The connected components, each with its vertices in the order of their ranks.
fn components(sizes: &[Point], edges: &[[usize; 2]]) -> Vec<Vec<Ranked>> {
    // With every vertex one unit high, the library's y counts the ranks.
    let vertices: Vec<_> = (0..).zip(sizes).map(|(vertex, &[width, _])| (vertex, (width, 1.0))).collect();
    let edges: Vec<_> = edges.iter().map(|&[from, to]| (from as u32, to as u32)).collect();
    let config = Config { vertex_spacing: SPACING, ..Config::default() };
    let mut components = Vec::new();
    for (places, ..) in rust_sugiyama::from_vertices_and_edges(&vertices, &edges, &config) {
        let ranked = |(vertex, (x, y)): (usize, (f64, f64))| Ranked {
            vertex,
            rank: (y / (1.0 + SPACING)).round() as usize,
            x,
        };
        let mut members: Vec<Ranked> = places.into_iter().map(ranked).collect();
        members.sort_by_key(|member| (member.rank, member.vertex));
        components.push(members);
    }
    components
}
