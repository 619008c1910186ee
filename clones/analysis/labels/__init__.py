"""Do the ballots agree with the candidates' labels, such as their parties?"""
