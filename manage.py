#!/usr/bin/env python
from plancatalog.cli import main

if __name__ == "__main__":
    main()
