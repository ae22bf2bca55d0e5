"""What is handed out: papers, keys, the class's answers and Moodle questions, all as bytes.

`worked` holds one student's question with its solution. Nothing here touches the folder.
"""
