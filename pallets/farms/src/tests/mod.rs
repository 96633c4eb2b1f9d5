mod boosts;
mod costs;
mod payouts;
mod stakes;
