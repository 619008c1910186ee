"""Which sets are clones at a setting, and which of them mean something?"""
