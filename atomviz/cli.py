"""The `atomviz` command."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from atomviz import progress
from atomviz.analysis import analyse
from atomviz.biology.measures import MEASURES
from atomviz.core.numbers import from_decimal
from atomviz.errors import AtomvizError
from atomviz.exports.kinds import EXPORTS, export_text, save_text
from atomviz.exports.report import json_report
from atomviz.exports.subject import Subject
from atomviz.exports.summary import summary_text
from atomviz.formats.source import ReadOptions, Source, source_of
from atomviz.reading import FORMATS, EdgeRule, load


def _reading_options() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(add_help=False)
    add = parser.add_argument
    add("file", metavar="FILE", help="a graph, a hypergraph or a table; - for standard input")
    add("--connect", action="store_true", help="admit the empty separator between components")
    add("--format", metavar="NAME", help=f"one of: {', '.join(FORMATS)}")
    add("--columns", nargs=2, metavar=("A", "B"), help="the endpoints: names, or positions from 1")
    add("--header", action=argparse.BooleanOptionalAction, help="whether the table has a header")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--graph", type=int, metavar="N", help="which of several graphs in the file, from 1")
    add("--weight", metavar="COLUMN", help="the edge column that the threshold applies to")
    add("--threshold", type=float, metavar="X", help="keep scores of at least X")
    add("--at-most", action="store_true", help="keep scores of at most X instead")
    add("--genes", choices=["rows", "columns"], help="where an expression table has its genes")
    add("--measure", metavar="NAME", help=f"one of: {', '.join(MEASURES)}")
    add("--samples", nargs="+", metavar="NAME", help="the samples to use; by default all")
    return parser


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="atomviz", description="Atoms, atom trees and atom graphs. Alone, it serves the app."
    )
    parser.add_argument("--version", action="version", version=f"atomviz {version('atomviz')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serve = commands.add_parser("serve", help="open the app")
    serve.add_argument("file", nargs="?", metavar="FILE", help="a file to start with")
    serve.add_argument("--host", default="127.0.0.1", metavar="H")
    serve.add_argument("--port", type=int, metavar="N", help="by default 8050, or the next free")
    serve.add_argument("--no-browser", action="store_true")
    serve.set_defaults(run=_serve)

    reading = [_reading_options()]
    decompose = commands.add_parser("decompose", parents=reading, help="print the decomposition")
    decompose.add_argument("--json", action="store_true", help="print all of it, for programs")
    decompose.set_defaults(run=_decompose)

    export = commands.add_parser("export", parents=reading, help="write a result as a file")
    export.add_argument("kind", metavar="KIND", help=f"one of: {', '.join(EXPORTS)}")
    export.add_argument("--tree", default="1", metavar="N", help="the tree's number, from 1")
    export.add_argument("-o", "--output", metavar="PATH", help="by default, standard output")
    export.set_defaults(run=_export)
    return parser


def _source(file: str, options: ReadOptions | None = None) -> Source:
    return source_of(sys.stdin.buffer if file == "-" else file, options)


def _show_stage(stage: str) -> None:
    """On a terminal each stage replaces the last. A compilation is always announced."""
    wipe = "\r\x1b[K" if sys.stderr.isatty() else ""
    if stage == progress.COMPILING:
        print(f"{wipe}{stage}.", file=sys.stderr, flush=True)
    elif wipe:
        print(wipe + (f"{stage}…" if stage else ""), end="", file=sys.stderr, flush=True)


def _subject(args: argparse.Namespace, tree: int = 0) -> Subject:
    options = ReadOptions(args.format, args.columns, args.header, args.sheet, args.graph)
    rule = EdgeRule(
        args.weight, args.threshold, args.at_most, args.genes, args.measure, args.samples
    )
    source = _source(args.file, options)
    with progress.reporting_to(_show_stage):
        try:
            analysis = analyse(load(source, rule), args.connect)
        finally:
            _show_stage("")
    if source.graph_count > 1:
        source.notes.append("Choose another with --graph N.")
    print(*source.notes, sep="\n", file=sys.stderr)
    settings = " ".join([f"{source.name}:", *source.notes])
    return Subject(analysis, analysis.atom_names, tree, settings)


def _write(text: str) -> None:
    sys.stdout.buffer.write(text.encode())
    sys.stdout.flush()


def _decompose(args: argparse.Namespace) -> None:
    _write((json_report if args.json else summary_text)(_subject(args)))


def _export(args: argparse.Namespace) -> None:
    if not (args.tree.isascii() and args.tree.isdigit()):
        raise AtomvizError("--tree takes a whole number from 1.")
    text = export_text(_subject(args, from_decimal(args.tree) - 1), args.kind)
    if args.output:
        save_text(text, args.output)
    else:
        _write(text)


def _serve(args: argparse.Namespace) -> None:
    from atomviz.web.serving import serve

    serve(_source(args.file) if args.file else None, args.host, args.port, not args.no_browser)


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("--") and words[0] not in ("--help", "--version")):
        words.insert(0, "serve")
    args = _parser().parse_args(words)
    try:
        args.run(args)
    except AtomvizError as error:
        print(f"atomviz: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
