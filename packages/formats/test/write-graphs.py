"""Saves seeded graphs with every writer of NetworkX, igraph, SciPy and nauty, in the current folder.

Prints, as JSON, each file that its library reads back as the graph, with the graph's vertex count and weighted edges.
"""
import itertools, json, random, subprocess, sys, warnings
from collections import Counter

import igraph
import networkx as nx
import scipy.io, scipy.sparse

warnings.simplefilter("ignore")
NAMES = {
    "ints": lambda at: at,
    "from-one": lambda at: at + 1,
    "negative": lambda at: 3 - at,
    "floats": lambda at: at + 1.0,
    "fractions": lambda at: at / 4,
    "tuples": lambda at: (at // 3, at % 3),
    "commas": lambda at: f"{at // 3},{at % 3}",
    "words": lambda at: "Ada Zoë Bo Cy Di Ed Flo 李 Gus Hal Ivy Jo".split()[at],
    "spaces": lambda at: f"Ada {'BCDEFGHIJKLMN'[at]}ee",
}
WEIGHTS = {"none": None, "whole": lambda rng: rng.randint(1, 9), "decimal": lambda rng: rng.randint(1, 40) / 4}
KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


def random_graph(kind, name_of, weight_of, rng):
    graph = kind()
    graph.add_nodes_from(name_of(at) for at in range(rng.randint(6, 12)))
    nodes = list(graph)
    # The last node stays idle. The first pair comes back as a mirror or a parallel edge.
    pairs = [rng.sample(nodes[:-1], 2) for _ in range(len(nodes) + 2)] + [[nodes[1]] * 2] * rng.randint(0, 1)
    for u, v in pairs + [pairs[0][::-1], pairs[1]]:
        graph.add_edge(u, v, **({"weight": weight_of(rng)} if weight_of else {}))
    return graph


def edges_of(graph):
    if isinstance(graph, igraph.Graph):
        weights = graph.es["weight"] if "weight" in graph.es.attributes() else [1] * graph.ecount()
        return graph.vcount(), [[*edge, weight] for edge, weight in zip(graph.get_edgelist(), weights)]
    at = {node: position for position, node in enumerate(graph)}
    return len(at), [[at[u], at[v], float(weight)] for u, v, weight in graph.edges(data="weight", default=1)]


def outline(edges):
    """What two numberings of one graph have in common: for each vertex with an edge, its weights."""
    around = {}
    for u, v, weight in edges:
        around.setdefault(u, []).append(weight)
        around.setdefault(v, []).append(weight)
    return Counter(tuple(sorted(weights)) for weights in around.values())


def as_json(to_data, from_data):
    return lambda graph, path: json.dump(to_data(graph), open(path, "w")), lambda path, kind: from_data(json.load(open(path)), kind)


def with_delimiter(write, read, delimiter, **more):
    return (lambda graph, path: write(graph, path, delimiter=delimiter, **more),
            lambda path, kind: read(path, delimiter=delimiter, create_using=kind))


def by_igraph(format):
    def write(graph, path):
        other = igraph.Graph(len(graph), [edge[:2] for edge in edges_of(graph)[1]], directed=graph.is_directed())
        other.vs["name"] = [str(node) for node in graph]
        if nx.is_weighted(graph):
            other.es["weight"] = [edge[2] for edge in edges_of(graph)[1]]
        other.write(path, format=format, **({"source": 0, "target": 1, "capacity": "weight"} if format == "dimacs" else {}))

    def read(path, kind):
        other = igraph.Graph.Read(path, format=format)
        if format == "dimacs":
            other.es["weight"] = other.es["capacity"]
        return other

    return write, read


def by_scipy(to_matrix, write=scipy.io.mmwrite, read=scipy.io.mmread):
    return (lambda graph, path: write(path, to_matrix(graph)),
            lambda path, kind: nx.from_scipy_sparse_array(scipy.sparse.csr_matrix(read(path)), create_using=kind))


def plain(write, read):
    return write, lambda path, kind: read(path)


def by_nauty(*command):
    def write(graph, path):
        line = nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(graph), header=False)
        open(path, "wb").write(subprocess.run(command, input=line, capture_output=True, check=True).stdout)

    # nauty's own listing says what the file holds. Its other listings have no reader but their programs.
    def read(path, kind):
        source = open(path if command[0] == "nauty-copyg" else path.replace(command[-1].strip("-") + ".txt", "g.g6"), "rb").read()
        count, _, *ends = map(int, subprocess.run(["nauty-listg", "-eq"], input=source, capture_output=True).stdout.split())
        graph = nx.empty_graph(count, nx.MultiGraph)
        graph.add_edges_from(zip(ends[::2], ends[1::2]))
        return graph

    return write, read


WRITERS = {
    "gml": plain(lambda graph, path: nx.write_gml(graph, path, stringizer=str), nx.read_gml),
    "graphml": plain(nx.write_graphml, nx.read_graphml),
    "gexf": plain(nx.write_gexf, nx.read_gexf),
    "net": plain(nx.write_pajek, nx.read_pajek),
    "g6": plain(nx.write_graph6, nx.read_graph6),
    "s6": plain(lambda graph, path: nx.write_sparse6(nx.convert_node_labels_to_integers(graph), path), nx.read_sparse6),
    "gpickle": plain(nx.write_gpickle, nx.read_gpickle),
    "node-link.json": as_json(nx.node_link_data, lambda data, _: nx.node_link_graph(data)),
    "adjacency.json": as_json(nx.adjacency_data, lambda data, _: nx.adjacency_graph(data)),
    "cytoscape.json": as_json(nx.cytoscape_data, lambda data, _: nx.cytoscape_graph(data)),
    "jit.json": as_json(lambda graph: json.loads(nx.jit_data(graph)), lambda data, kind: nx.jit_graph(data, kind())),
    "lists.json": as_json(lambda graph: nx.to_dict_of_lists(nx.relabel_nodes(graph, str)), nx.from_dict_of_lists),
    "dicts.json": as_json(
        lambda graph: {u: {v: dict(data) for v, data in row.items()} for u, row in nx.to_dict_of_dicts(nx.relabel_nodes(graph, str)).items()},
        lambda data, kind: nx.from_dict_of_dicts(data, kind, multigraph_input=kind().is_multigraph())),
    "sparse.mtx": by_scipy(nx.to_scipy_sparse_array),
    "dense.mtx": by_scipy(nx.to_numpy_array),
    "scipy.npz": by_scipy(lambda graph: scipy.sparse.csr_matrix(nx.to_numpy_array(graph)), scipy.sparse.save_npz, scipy.sparse.load_npz),
    "scipy.mat": by_scipy(lambda graph: {"A": nx.to_numpy_array(graph)}, scipy.io.savemat, lambda path: scipy.io.loadmat(path)["A"]),
}
for name, delimiter in {"space": " ", "tab": "\t", "comma": ",", "semicolon": ";"}.items():
    WRITERS[f"{name}.adjlist"] = with_delimiter(nx.write_adjlist, nx.read_adjlist, delimiter)
    WRITERS[f"{name}.lines"] = with_delimiter(nx.write_multiline_adjlist, nx.read_multiline_adjlist, delimiter)
    WRITERS[f"{name}.edgelist"] = with_delimiter(nx.write_edgelist, nx.read_edgelist, delimiter)
    WRITERS[f"{name}-weighted.txt"] = with_delimiter(nx.write_weighted_edgelist, nx.read_weighted_edgelist, delimiter)
for format in "dimacs edgelist gml graphml lgl ncol pajek pickle adjacency".split():
    WRITERS[f"igraph.{format}"] = by_igraph(format)
for flag, extension in {"g": "g6", "s": "s6"}.items():
    WRITERS[f"nauty-{flag}.{extension}"] = by_nauty("nauty-copyg", "-q", f"-{flag}")
for flag in "aAdeyb":
    WRITERS[f"nauty-{flag}.txt"] = by_nauty("nauty-listg", f"-{flag}")

files = []
rng = random.Random(int(sys.argv[1]))
for kind, names, weights in itertools.product(KINDS, NAMES, WEIGHTS):
    graph = random_graph(kind, NAMES[names], WEIGHTS[weights], rng)
    for writer, (write, read) in WRITERS.items():
        path = f"{kind.__name__}-{names}-{weights}-{writer}"
        try:
            write(graph, path)
            count, edges = edges_of(read(path, kind))
        except Exception:
            continue
        if outline(edges) == outline(edges_of(graph)[1]):
            # These files have no line for a vertex without an edge, which only their readers make up.
            if writer in ("igraph.edgelist", "nauty-y.txt"):
                at = {vertex: place for place, vertex in enumerate({end for edge in edges for end in edge[:2]})}
                count, edges = len(at), [[at[u], at[v], weight] for u, v, weight in edges]
            files.append({"path": path, "writer": writer, "count": count, "edges": edges})
print(json.dumps(files))
