"""Saves seeded graphs as NetworkX, SciPy and igraph do. Prints each file's name, vertex count and weighted edges."""
import json
import igraph
import networkx as nx
import scipy.io

files = []
for size, edge_count in [(9, 12), (70, 90)]:
    graph = nx.gnm_random_graph(size, edge_count, seed=size)
    graph.add_node(size)
    weighted = graph.copy()
    nx.set_edge_attributes(weighted, {edge: 0.5 + at % 7 for at, edge in enumerate(graph.edges)}, "weight")
    other = igraph.Graph(size + 1, list(graph.edges), edge_attrs={"weight": [w for *_, w in weighted.edges(data="weight")]})

    def save(name, write, source, first=0, keeps_idle=True):
        write(f"{size}-{name}")
        edges = [[min(u, v) + first, max(u, v) + first, w] for u, v, w in source.edges(data="weight", default=1)]
        agents = size + 1 if keeps_idle else sum(degree > 0 for _, degree in graph.degree)
        files.append({"name": f"{size}-{name}", "agents": agents, "edges": edges})

    save("nx.edgelist", lambda path: nx.write_edgelist(weighted, path), weighted, keeps_idle=False)
    save("nx.txt.bz2", lambda path: nx.write_weighted_edgelist(weighted, path), weighted, keeps_idle=False)
    save("nx.adjlist", lambda path: nx.write_adjlist(graph, path), graph)
    save("nx.lines", lambda path: nx.write_multiline_adjlist(weighted, path), weighted)
    save("nx.gml", lambda path: nx.write_gml(weighted, path), weighted)
    save("nx.net", lambda path: nx.write_pajek(weighted, path), weighted, first=1)
    save("nx.g6", lambda path: nx.write_graph6(graph, path), graph)
    save("nx.s6", lambda path: nx.write_sparse6(graph, path), graph)
    save("nx.json", lambda path: open(path, "w").write(json.dumps(nx.to_dict_of_lists(graph))), graph)
    save("sparse.mtx", lambda path: scipy.io.mmwrite(path, nx.to_scipy_sparse_array(weighted)), weighted, first=1)
    save("dense.mtx", lambda path: scipy.io.mmwrite(path, nx.to_numpy_array(weighted)), weighted, first=1)
    save("igraph.gml", other.write_gml, weighted)
    save("igraph.net", other.write_pajek, weighted, first=1)
    save("igraph.edges", other.write_edgelist, graph, keeps_idle=False)
print(json.dumps(files))
