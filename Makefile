# Each job does its own set-up; see scripts/tasks.py. To choose the Python: make demo PYTHON=/path/to/python

CANDIDATES = python3 python3.14 python3.13 python3.12 python3.11 python
first = $(shell for name in $(CANDIDATES); do \
	$$name -c 'import $(1); sys.exit(sys.version_info < (3, 11))' >/dev/null 2>&1 && echo $$name && break; done)
comma = ,

# One that can make a virtual environment if there is any; else one that will say what to install.
PYTHON = $(or $(call first,sys$(comma) ensurepip),$(call first,sys),\
	$(error hcross-doc needs Python 3.11 or later, and there is none on the PATH. \
	Install one, or name it: make $@ PYTHON=/path/to/python))

.PHONY: demo test sweep lint samples benchmark
# The jobs share one environment, which two must not install at once.
.NOTPARALLEL:

demo test sweep lint samples benchmark:
	@"$(PYTHON)" scripts/tasks.py $@
