"""From text to trees."""

import yaml

from .composer import Composer
from .faults import Faults
from .tree import Node


def parse_documents(text: str, faults: Faults) -> tuple[Node, ...]:
    try:
        return Composer(yaml.parse(text, yaml.BaseLoader), text, faults).documents()
    except yaml.YAMLError as error:
        faults.stop(None, str(error), "")


def parse_tree(text: str, faults: Faults) -> Node:
    documents = parse_documents(text, faults)
    if len(documents) != 1:
        faults.stop(1, "The file is empty.", "Give 'members' and 'supports'.")
    return documents[0]
