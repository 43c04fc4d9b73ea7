"""Lists a source and the files that it imports, without running it. Usage: SOURCE ITS_FOLDER"""

import ast
import os
import sys
from importlib.machinery import PathFinder
from pathlib import Path


def imported_names(path: Path) -> "set[str]":
    try:
        nodes = list(ast.walk(ast.parse(path.read_bytes())))
    except (OSError, SyntaxError, ValueError):
        return set()
    names = [node.name for node in nodes if isinstance(node, ast.alias)]
    names += [node.module or "" for node in nodes if isinstance(node, ast.ImportFrom)]
    for node in nodes:
        if isinstance(node, ast.Call) and "import" in ast.dump(node.func):
            names += [str(it.value) for it in node.args if isinstance(it, ast.Constant)]
    return {name.split(".")[0] for name in names}


sys.path[0] = sys.argv[2]
files = [Path(sys.argv[1])]
for file in files:
    # An installed module counts, but not all that it imports in turn.
    if Path(os.__file__).parent in file.parents or "-packages" in str(file):
        continue
    for name in sorted(filter(str.isidentifier, imported_names(file))):
        if spec := PathFinder.find_spec(name):
            found = [Path(spec.origin)] if spec.origin else []
            for folder in spec.submodule_search_locations or []:
                found += sorted(Path(folder).rglob("*.py"))
            files += [path for path in found if path not in files]
sys.stdout.buffer.write(b"\0".join(map(os.fsencode, files)))
