from plancatalog.values.results import Counts as Counts
