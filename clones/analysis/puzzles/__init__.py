"""What do the puzzles behind the hardness proofs look like?"""
