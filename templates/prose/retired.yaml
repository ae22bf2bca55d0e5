# Keys that no sheet uses any more. A prose.yaml that still rewords them stays valid.

free_place: ""
load_from: ""
settles: ""
inside_end_reason: ""
unloaded_note: ""
free_note: free moment
