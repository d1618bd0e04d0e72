// Changes to a board. Each function alters the board that it is given.
import { byEnds, joins } from "./address.js";

export const SIDE = 999;
export const shown = (board, v) => board.labels[v] ?? String(board.names[v]);
export const path = (board, vertices) => vertices.map((v) => shown(board, v)).join("–");
export const flexOf = (board, ends) => board.flex.find((entry) => joins(entry, ends))?.[2] ?? 0;
export const empty = () => ({ names: [], labels: [], edges: [], at: [], flex: [], edge: [], face: [] });

// Numbers go on with numbers, and anything else with the next free letter.
function freshName({ names }) {
  if (names.length && names.every(Number.isInteger)) return Math.max(...names) + 1;
  for (let k = 0; ; k += 1) {
    const name = String.fromCharCode(97 + (k % 26)) + (k < 26 ? "" : Math.floor(k / 26));
    if (!names.includes(name)) return name;
  }
}

export function addVertex(board, point) {
  board.names.push(freshName(board));
  board.labels.push(null);
  return board.at.push(point) - 1;
}

// The faces change, so the chosen one is forgotten. So is all that is said of a lost edge.
function setEdges(board, edges) {
  const kept = (ends) => edges.some((edge) => joins(edge, ends));
  board.edges = edges.sort(byEnds);
  board.flex = board.flex.filter(kept);
  board.edge = kept(board.edge) ? board.edge : [];
  board.face = [];
}

export function addEdge(board, u, v) {
  setEdges(board, [...board.edges, [Math.min(u, v), Math.max(u, v)]]);
}

export function removeEdge(board, ends) {
  setEdges(board, board.edges.filter((edge) => !joins(edge, ends)));
}

export function removeVertex(board, gone) {
  setEdges(board, board.edges.filter((edge) => !edge.includes(gone)));
  const renumber = (ends) => ends.map((v, k) => (k < 2 && v > gone ? v - 1 : v));
  for (const list of [board.names, board.labels, board.at]) list.splice(gone, 1);
  board.edges = board.edges.map(renumber);
  board.flex = board.flex.map(renumber);
  board.edge = renumber(board.edge);
}

export function subdivide(board, [u, v]) {
  const middle = addVertex(board, [0, 1].map((axis) => Math.round((board.at[u][axis] + board.at[v][axis]) / 2)));
  removeEdge(board, [u, v]);
  addEdge(board, u, middle);
  addEdge(board, v, middle);
  return middle;
}

export function setFlex(board, ends, free) {
  board.flex = [...board.flex.filter((entry) => !joins(entry, ends)), ...(free ? [[...ends, free]] : [])];
}

// The point of a coarse grid that is farthest from all vertices.
export function emptiest({ at }) {
  const points = Array.from({ length: 81 }, (_, k) => [100 + (k % 9) * 100, 100 + Math.floor(k / 9) * 100]);
  const room = ([x, y]) => Math.min(...at.map((point) => Math.hypot(point[0] - x, point[1] - y)));
  return points.reduce((best, point) => (room(point) > room(best) ? point : best));
}

// Points for a graph that has no planar picture yet: edges pull, and all vertices push.
export function sprung({ names, edges }) {
  const points = names.map((_, v) => [Math.cos(2.4 * v) * Math.sqrt(v + 1), Math.sin(2.4 * v) * Math.sqrt(v + 1)]);
  for (let heat = 1; heat > 0.02; heat *= 0.97) {
    const forces = points.map(() => [0, 0]);
    const act = (u, v, strength) => {
      const [dx, dy] = [points[u][0] - points[v][0], points[u][1] - points[v][1]];
      const push = strength(Math.hypot(dx, dy) || 0.01);
      forces[u] = [forces[u][0] + dx * push, forces[u][1] + dy * push];
      forces[v] = [forces[v][0] - dx * push, forces[v][1] - dy * push];
    };
    points.forEach((_, u) => points.slice(0, u).forEach((_, v) => act(u, v, (far) => far ** -2)));
    for (const [u, v] of edges) act(u, v, (far) => -far);
    forces.forEach((force, v) => {
      const pulled = force.map((value, axis) => value - 0.05 * points[v][axis]);
      points[v] = points[v].map((value, axis) => value + pulled[axis] * Math.min(1, heat / Math.hypot(...pulled)));
    });
  }
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const spread = (value, all) => Math.round((SIDE * (value - Math.min(...all))) / (Math.max(...all) - Math.min(...all) || 1));
  return points.map(([x, y]) => [spread(x, xs), spread(y, ys)]);
}
