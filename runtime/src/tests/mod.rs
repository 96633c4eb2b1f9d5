mod assets;
mod chain;
mod fees;
mod genesis;
mod proxies;
mod referenda;
