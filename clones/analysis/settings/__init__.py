"""Which setting should a page start from, or offer next?"""
