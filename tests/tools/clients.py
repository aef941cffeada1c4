"""Sends post.json of the working folder with requests, and prints the answer. Argument: the server's URL."""

import json
import sys

import requests

with open("post.json", encoding="utf-8") as file:
    post = json.load(file)

files = [("files", (it["name"], bytes(it["bytes"]))) for it in post["files"]]
files.append(("cover", ("", b"", "application/octet-stream")))
files.append(("place", (None, json.dumps(post["place"]), "application/json")))
answer = requests.post(f"{sys.argv[1]}/posts", data={"texts": post["texts"]}, files=files, timeout=60)
sys.stdout.buffer.write(answer.content)
