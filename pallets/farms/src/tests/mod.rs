mod boosts;
mod payouts;
mod stakes;
