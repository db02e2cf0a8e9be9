Hour 	 Resource assignments (resource ID - task ID) 
0 1-1 1-12 
2 5-2 
