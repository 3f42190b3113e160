/* The tests know these lines by their numbers. */
unsigned char hero_x;

static void step(void) {
    hero_x += 2;
}

void move_the_hero_by_a_name_longer_than_a_column(void) {
    step();
    hero_x = 7;
}
