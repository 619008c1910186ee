"""How does the bounded search tree find a clone?"""
