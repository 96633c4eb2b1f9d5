mod genesis;
mod weights;
