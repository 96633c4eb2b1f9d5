mod books;
mod settling;
