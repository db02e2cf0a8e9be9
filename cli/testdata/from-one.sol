Hour 	 Resource assignments (resource ID - task ID) 
1 5-1 1-12 
7 1-2 
9 5-20 
