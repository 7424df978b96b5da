import argparse
import sys
from importlib import import_module

GROUPS = ("engine", "lots", "campaigns", "audit", "serving", "strain", "admin", "many_lots")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=GROUPS)
    missed = False
    for group in parser.parse_args().only:
        print(f"\n{group}", flush=True)
        for result in import_module(f"benchmarks.{group}").measure():
            print(result, flush=True)
            missed |= result.missed
    return int(missed)


sys.exit(main())
