Hour 	 Resource assignments (resource ID - task ID) 
0 5-1 1-12 
6 1-2 
8 5-20 
