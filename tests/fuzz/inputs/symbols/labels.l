01:0000 hero
:8000 boss
