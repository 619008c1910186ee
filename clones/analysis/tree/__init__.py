"""How do the perfect clones nest?"""
